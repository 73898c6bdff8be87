// The second half of a package's `build` script, which runs in the package's folder.
import { basename } from 'node:path'
import { buildCommonjs } from './commonjs.js'
import { packages } from './packages.js'

buildCommonjs(packages.find(({ folder }) => folder === basename(process.cwd())))

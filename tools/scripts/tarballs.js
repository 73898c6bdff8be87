import { resolve } from 'node:path'
import { build, installAll, pnpm } from './workspace.js'

const destination = resolve(process.argv[2] ?? 'tarballs')

installAll()
build()
// Unlike npm, pnpm replaces `workspace:^` with a version, and gives each package the root's licence.
pnpm('--filter', './packages/*', '--recursive', 'pack', '--silent', '--pack-destination', destination)
console.log(`The tarballs are in ${destination}`)

import { build, installAll } from './workspace.js'

installAll()
build(...process.argv.slice(2))

import { compileSqlite, installAll } from './workspace.js'

installAll()
compileSqlite()

process.argv.splice(2, 0, 'run')
await import('../../node_modules/vitest/vitest.mjs')

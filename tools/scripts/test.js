import { installAll } from './workspace.js'

installAll()

process.argv.splice(2, 0, 'run')
await import('../../node_modules/vitest/vitest.mjs')

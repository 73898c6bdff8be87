#!/usr/bin/env node
import { main } from './main.js'

// The clients' notices about their own future would break the promise of one plain line.
process.removeAllListeners('warning')
// The reader has gone, as `head` does.
process.stdout.on('error', () => process.exit())

process.exitCode = await main(process.argv.slice(2), process)
// A connection to a server that stopped answering must not keep the process alive.
process.stderr.write('', () => process.stdout.write('', () => process.exit()))

// One server, in a process of its own: txscope's async context would slow the others' promises down too.
// It answers first with its port, and then each message with the processor time that it has used, in microseconds.
import type { AddressInfo } from 'node:net'
import { openManager } from '../contenders/open-manager.js'
import { applications, type Framework } from './applications.js'
import { byHand, inScope, type Writes } from './transfer.js'

export interface Entry {
  readonly framework: Framework
  /** `undefined` for the server whose transaction is written by hand. */
  readonly writes: Writes | undefined
  readonly url: string
}

const { framework, writes, url } = JSON.parse(process.argv[2]!) as Entry
const txm = writes ? openManager({ url, onRetry: () => {} }).txm : undefined
const server = await applications[framework](txm ? inScope(txm, writes) : byHand(url), txm)
// Connections stay open while the other servers have their rounds.
server.keepAliveTimeout = 0

process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send!(user + system)
})
process.send!((server.address() as AddressInfo).port)

// Has many scopes wait at once, in a process whose heap is limited, and lets them all finish.
import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, rowLock, type ScopeOptions } from 'txscope'
import { POOL_SIZE } from '../contenders/contender.js'
import { heapMiB } from './measures.js'
import type { Waited, WaitKind } from './measure-waiting.js'

process.on('disconnect', () => process.exit())

const { url, count, kind } = JSON.parse(process.argv[2] as string) as { url: string; count: number; kind: WaitKind }
const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE })
const txm = createTransactionManager({ driver: pgDriver(pool), admission: { maxWaiting: Infinity } })
const timeoutMs = 600_000
const OPTIONS: Record<WaitKind, (index: number) => ScopeOptions> = {
  'the pool': () => ({ timeoutMs }),
  'the pool, each with a lock of its own': (index) => ({ timeoutMs, locks: [rowLock('accounts', [index + 1])] }),
  'one lock': () => ({ timeoutMs, isolation: 'read committed', locks: [rowLock('accounts', [1])] }),
  'the pool, until they time out': () => ({ timeoutMs: 100 }),
}

const blockers = await Promise.all(Array.from({ length: POOL_SIZE }, () => pool.connect()))
const before = heapMiB()
let finished = 0
let onAllFinished!: () => void
const allFinished = new Promise<void>((resolve) => (onAllFinished = resolve))
const timesOut = kind === 'the pool, until they time out'
const finish = (): void => (++finished === count ? onAllFinished() : undefined)
const fail = (error: Error): void =>
  timesOut && error.name === 'TransactionTimeoutError' ? finish() : assert.fail(error)

for (let index = 0; index < count; index++) {
  txm.run(OPTIONS[kind](index), async (tx) => (await tx.query('select 1')).rowCount).then(finish, fail)
}
if (timesOut) await allFinished
// The calls of a burst start over several turns of the event loop.
for (let turn = 0; turn < 100; turn++) await setImmediate()
assert.equal(finished, timesOut ? count : 0)
const heap = heapMiB()
for (const blocker of blockers) blocker.release()
await allFinished
const waited: Waited = { heap, bytesEach: ((heap - before) * 2 ** 20) / count }
process.send?.(waited)

import assert from 'node:assert/strict'
import type pg from 'pg'
import { advisoryLock, rowLock, type TransactionManager } from 'txscope'
import { figure } from '../report/format.js'
import { percentile } from '../statistics.js'

export type Manager = TransactionManager<pg.Pool>

export type Measure = (txm: Manager, scale: number) => Promise<Growth>

/** The same cost at a small size and at a large one. Flat is a ratio of 1. */
export interface Growth {
  readonly what: string
  readonly small: number
  readonly large: number
}

/** Each uses the ledger's table, with `KEYS` accounts at zero. */
export const measures: readonly Measure[] = [heap, waiters, keys]

export const KEYS = 100_000

export function heapMiB(): number {
  gc?.()
  return process.memoryUsage().heapUsed / 2 ** 20
}

/** Each scope has a name and a lock of its own, a hook and a shared signal: all that the engine keeps tables for. */
async function heap(txm: Manager, scale: number): Promise<Growth> {
  const { signal } = new AbortController()
  let started = 0
  let committed = 0
  async function heapAfter(scopes: number): Promise<number> {
    const callers = Array.from({ length: 8 }, async () => {
      while (started < scopes) {
        const name = `scope ${started++}`
        await txm.run({ name, signal, locks: [advisoryLock(name)] }, (tx) => tx.afterCommit(() => committed++))
      }
    })
    await Promise.all(callers)
    assert.equal(committed, scopes)
    return heapMiB()
  }
  const [few, many] = [100_000 * scale, 1_000_000 * scale]
  return {
    what: `MiB of heap after ${figure(few)} and ${figure(many)} scopes`,
    small: await heapAfter(few),
    large: await heapAfter(many),
  }
}

function waiters(txm: Manager, scale: number): Promise<Growth> {
  return perItem('scope', 'waiting for one row', 10_000 * scale, async (count) => {
    const scopes = Array.from({ length: count }, () =>
      txm.run({ name: 'waiter', locks: [rowLock('accounts', [1], { mode: 'update' })], timeoutMs: Infinity }, () => {}),
    )
    await Promise.all(scopes)
  })
}

function keys(txm: Manager, scale: number): Promise<Growth> {
  return perItem('key', 'in one lock', KEYS * scale, async (count) => {
    const ids = Array.from({ length: count }, (_, index) => count - index)
    assert.equal(await txm.run({ locks: [rowLock('accounts', ids)] }, (tx) => tx.locked[0].length), count)
  })
}

/** The median of five rounds, which alternate between a tenth of `many` and `many`. */
export async function perItem(
  item: string,
  doing: string,
  many: number,
  work: (count: number) => Promise<void>,
): Promise<Growth> {
  const small: number[] = []
  const large: number[] = []
  for (let round = 0; round < 5; round++) {
    for (const [count, times] of [
      [many / 10, small],
      [many, large],
    ] as const) {
      const start = performance.now()
      await work(count)
      times.push(((performance.now() - start) * 1000) / count)
    }
  }
  return {
    what: `µs for each ${item}, with ${figure(many / 10)} and ${figure(many)} ${doing}`,
    small: percentile(small, 0.5),
    large: percentile(large, 0.5),
  }
}

import { setImmediate } from 'node:timers'
import { advisoryLock, type Transaction, type TransactionManager } from 'txscope'

type Manager = Pick<TransactionManager, 'run' | 'begin'>

/** Runs one link of a chain, which calls `next` from within itself, and tells `seen` of its transaction. */
type Link = (txm: Manager, next: () => void, seen: (tx: Transaction) => unknown) => Promise<unknown>

const OWN = { propagation: 'requires-new' } as const

/** The ways in which a job starts its next scope from its last one. Each link keeps the async context of the one before. */
export const chains: Readonly<Record<string, Link>> = {
  afterCommit: (txm, next, seen) =>
    txm.run({ locks: [advisoryLock('job')] }, (tx) => {
      tx.afterCommit(next)
      return seen(tx)
    }),
  afterRollback: (txm, next, seen) =>
    txm
      .run(async (tx) => {
        tx.afterRollback(next)
        await seen(tx)
        await tx.query('select 1 / 0')
      })
      .catch(() => {}),
  'a timer': (txm, next, seen) =>
    txm.run(OWN, async (tx) => {
      await seen(tx)
      setImmediate(next)
    }),
  "an open 'requires-new' parent": (txm, next, seen) =>
    txm.run(OWN, async (tx) => {
      await seen(tx)
      await new Promise((resolve) => setImmediate(resolve))
      next()
    }),
  'a retry': (txm, next, seen) =>
    txm.run({ retry: { baseDelayMs: 0 } }, async (tx) => {
      await seen(tx)
      if (tx.attempt === 1) await tx.query("do $$ begin raise using errcode = '40001'; end $$")
      tx.afterCommit(next)
    }),
  'a timeout': async (txm, next, seen) => {
    let hasStarted = false
    const hang = (tx: Transaction): Promise<never> => {
      hasStarted = true
      tx.afterRollback(next)
      seen(tx)
      return new Promise(() => {})
    }
    // On a busy machine the time can be up before the function starts.
    while (!hasStarted) await txm.run({ timeoutMs: 1 }, hang).catch(() => {})
  },
  'a savepoint with a deadline': (txm, next, seen) =>
    txm.run((tx) =>
      txm.run({ propagation: 'nested', timeoutMs: 10_000 }, () => {
        tx.afterCommit(next)
        return seen(tx)
      }),
    ),
  'a manual transaction': async (txm, next, seen) => {
    const tx = await txm.begin()
    await seen(tx)
    tx.afterCommit(next)
    await tx.commit()
  },
}

/** Runs `count` links, and resolves to what `atEnd` gives when it is called from the last one. */
export function runChain<T>(
  txm: Manager,
  link: Link,
  count: number,
  atEnd: () => T | Promise<T>,
  seen: (tx: Transaction) => unknown = () => {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    let left = count
    const next = (): void => {
      if (left-- > 0) link(txm, next, seen).catch(reject)
      else resolve(atEnd())
    }
    next()
  })
}

import { AsyncLocalStorage } from 'node:async_hooks'
import { PropagationError } from 'txscope'
import type { Result, Router, Send, Statement } from 'txscope/driver'
import type { Body, DrizzleSession } from '../client/internals.js'
import type { Link } from '../client/link.js'
import { sqliteProxy, type Atomically } from './sqlite-proxy.js'

/**
 * Drizzle's proxy driver sends a transaction's statements to the same client as everybody else's. Here each transaction
 * gets a client of its own, so that concurrent callers stay out of it.
 */
export function sqliteLink(router: Router): Link {
  /** The transaction outside any scope from whose function the current code was called. */
  const around = new AsyncLocalStorage<{ isOpen: boolean }>()

  function refuseToWaitForCaller(): void {
    if (!around.getStore()?.isOpen) return
    throw new PropagationError(
      'SQLite has one connection, and this call would wait for the Drizzle transaction that it was made in. Use that ' +
        "transaction's handle, or replace the outer db.transaction() with txm.run().",
    )
  }

  async function onOwnSession<T>(work: (send: Send) => Promise<T>): Promise<T> {
    refuseToWaitForCaller()
    const session = await router.checkOut()
    try {
      return await work((statement) => session.execute(statement))
    } finally {
      session.release()
    }
  }

  /** A scope needs no mark, because there the root database shares the connection. */
  function marking(fn: Body): Body {
    if (router.scope()) return fn
    return async (handle) => {
      const transaction = { isOpen: true }
      try {
        return await around.run(transaction, async () => await fn(handle))
      } finally {
        transaction.isOpen = false
      }
    }
  }

  async function sendFromRoot(statement: Statement): Promise<Result> {
    refuseToWaitForCaller()
    return router.execute(statement)
  }

  const atomically: Atomically = (work) =>
    router.ownTransaction(() => onOwnSession((send) => inTransaction(send, () => work(send))))

  const client = sqliteProxy(sendFromRoot, atomically)
  return {
    client,
    readClient: client,
    transact: (root, fn, begin) =>
      onOwnSession((send) => {
        const session = Object.create(root, { client: { value: sqliteProxy(send, atomically) } }) as DrizzleSession
        return begin(session, marking(fn))
      }),
  }
}

async function inTransaction<T>(send: Send, work: () => Promise<T>): Promise<T> {
  await send({ sql: 'begin' })
  try {
    const result = await work()
    await send({ sql: 'commit' })
    return result
  } catch (error) {
    // SQLite may have rolled back by itself, and the caller should hear of the first failure.
    await send({ sql: 'rollback' }).catch(() => {})
    throw error
  }
}

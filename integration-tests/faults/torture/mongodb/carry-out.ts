import { rowLock } from '@txscope/mongodb'
import type { Collection, MongoClient } from 'mongodb'
import { RollbackOnlyError, type Transaction, type TransactionManager } from 'txscope'
import { ABORTED, THROWN, toAnswer } from '../carry-out.js'
import type { Answer } from '../journal.js'
import { isKept, type Leg, type Order } from '../order.js'
import { DATABASE, type Account } from './books.js'

type Manager = TransactionManager<MongoClient>

const DUPLICATE_KEY = 11000

/** The order without what MongoDB lacks, which is savepoints and serializable, or a generated key, which it does not need. */
export function forMongodb(order: Order): Order {
  const legs = order.legs.filter(isKept).map((leg): Leg => (leg.place === 'plain' ? leg : { ...leg, place: 'joined' }))
  const key = order.key === true ? undefined : order.key
  return { ...order, legs, key, style: order.style === 'serializable' ? 'snapshot' : order.style }
}

/** Makes one call, as an application would, and says what it was told. */
export async function carryOut(txm: Manager, order: Order): Promise<{ answer: Answer; afterCommits: number }> {
  const { style, key, legs, ending } = order
  const ids = legs.flatMap(({ source, target }) => [source, target])
  const locks = style === 'declared locks' ? [rowLock('accounts', ids)] : []
  const controller = new AbortController()
  let afterCommits = 0
  const answer = await txm
    .run({ name: style, idempotencyKey: key, locks, signal: controller.signal }, async (tx) => {
      if (ending === 'abort') setTimeout(() => controller.abort(ABORTED), 3 * order.abortAfterMs)
      tx.afterCommit(() => afterCommits++)
      for (const leg of legs) {
        await (leg.place === 'plain' ? move(txm, tx, order, leg) : txm.run((inner) => move(txm, inner, order, leg)))
      }
      if (ending === 'failed write') await swallow(accountsOf(txm).insertOne({ _id: ids[0]!, balance: 0 }))
      if (ending === 'throw') throw THROWN
      if (ending !== 'rollback-only') return order.call
      tx.setRollbackOnly()
      return null
    })
    .then((by): Answer => (by === null ? { said: 'refused', why: 'rollback-only' } : { said: 'done', by }), explain)
  return { answer, afterCommits }
}

/** All but the relative updates read and then write, so a lock or snapshot that fails shows in the balances. */
async function move(txm: Manager, tx: Transaction, order: Order, leg: Leg): Promise<void> {
  const { request, call, legs } = order
  const { source, target, amount } = leg
  const accounts = accountsOf(txm)
  const ledger = txm.pool.db(DATABASE).collection('ledger')
  const seen = await read(txm, tx, order, leg)
  const change = (_id: number, by: number): Promise<unknown> => {
    const account = seen.find((found) => found._id === _id)
    return accounts.updateOne(
      { _id },
      account ? { $set: { balance: account.balance + by } } : { $inc: { balance: by } },
    )
  }
  const writes = [
    change(source, -amount),
    change(target, amount),
    ledger.insertOne({ request, call, leg: legs.indexOf(leg), source, target, amount }),
  ]
  // Nothing is buffered here. Such a leg pays as little heed to its writes' answers.
  await Promise.all(leg.isBuffered ? writes.map(swallow) : writes)
}

async function read(txm: Manager, tx: Transaction, { style, legs }: Order, leg: Leg): Promise<readonly Account[]> {
  const ids = [leg.source, leg.target]
  if (style === 'relative updates') return []
  if (style === 'late locks') return (await tx.lock(rowLock<Account>('accounts', ids)))[0]
  if (style === 'declared locks' && leg === legs[0] && leg.place === 'plain')
    return tx.locked[0] as unknown as Account[]
  return accountsOf(txm)
    .find({ _id: { $in: ids } })
    .toArray()
}

/** As careless code does. With the plain client, a lost connection would then commit the other writes. */
function swallow(write: Promise<unknown>): Promise<unknown> {
  return write.catch(() => {})
}

function accountsOf(txm: Manager): Collection<Account> {
  return txm.pool.db(DATABASE).collection('accounts')
}

function explain(error: unknown): Answer {
  const cause = error instanceof RollbackOnlyError ? (error.cause as { code?: unknown } | undefined) : undefined
  return cause?.code === DUPLICATE_KEY ? { said: 'refused', why: 'failed write' } : toAnswer(error)
}

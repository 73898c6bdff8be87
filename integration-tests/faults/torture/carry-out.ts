import { inspect } from 'node:util'
import {
  CommitUnknownError,
  RetriesExhaustedError,
  rowLock,
  TransactionTimeoutError,
  type ScopeOptions,
  type Transaction,
  type TransactionManager,
} from 'txscope'
import type { Answer } from './journal.js'
import type { Leg, Order } from './order.js'

interface Account {
  readonly id: number
  readonly balance: number
}

const THROWN = new Error('thrown')
const ABORTED = new Error('aborted')

/** Makes one call, as an application would, and says what it was told. */
export async function carryOut(
  txm: TransactionManager,
  order: Order,
): Promise<{ answer: Answer; afterCommits: number }> {
  const controller = new AbortController()
  let afterCommits = 0
  const answer = await txm
    .run({ ...optionsFor(order), signal: controller.signal }, async (tx) => {
      if (order.ending === 'abort') setTimeout(() => controller.abort(ABORTED), order.abortAfterMs)
      tx.afterCommit(() => afterCommits++)
      for (const leg of order.legs) await place(tx, order, leg)
      if (order.ending === 'throw') throw THROWN
      if (order.ending !== 'rollback-only') return order.call
      tx.setRollbackOnly()
      return null
    })
    .then((by): Answer => (by === null ? { said: 'refused', why: 'rollback-only' } : { said: 'done', by }), toAnswer)
  return { answer, afterCommits }
}

function optionsFor({ style, key, legs }: Order): ScopeOptions {
  const accounts = legs.flatMap(({ source, target }) => [source, target])
  return {
    name: style,
    idempotencyKey: key,
    isolation: style === 'serializable' ? 'serializable' : 'read committed',
    locks: style === 'declared locks' ? [rowLock('accounts', accounts)] : [],
  }
}

async function place(tx: Transaction, order: Order, leg: Leg): Promise<void> {
  if (leg.place === 'plain') return move(tx, order, leg)
  const savepoint = tx.savepoint(async (inner) => {
    await move(inner, order, leg)
    if (leg.place === 'undone') throw THROWN
  })
  // As careless code does, an undone leg swallows every error, that of a lost connection too.
  await (leg.place === 'undone' ? savepoint.catch(() => {}) : savepoint)
}

/** All but the relative updates read and then write, so a lock or snapshot that fails shows in the balances. */
async function move(tx: Transaction, { request, call, style, legs }: Order, leg: Leg): Promise<void> {
  const { source, target, amount } = leg
  if (style === 'late locks') await tx.lock(rowLock('accounts', [source, target]))
  const read = 'select id, balance from accounts where id in ($1, $2)'
  const seen = style === 'relative updates' ? undefined : await tx.query<Account>(read, [source, target])
  const change = (id: number, by: number): Promise<unknown> => {
    const balance = seen?.rows.find((account) => account.id === id)?.balance
    return tx.query('update accounts set balance = coalesce($2, balance) + $3 where id = $1', [id, balance, by])
  }
  await Promise.all([
    change(source, -amount),
    change(target, amount),
    tx.query('insert into ledger values ($1, $2, $3, $4, $5, $6)', [
      request,
      call,
      legs.indexOf(leg),
      source,
      target,
      amount,
    ]),
  ])
}

function toAnswer(error: unknown): Answer {
  if (error instanceof CommitUnknownError) return { said: 'unknown', key: error.key }
  if (error === THROWN || error === ABORTED) return { said: 'refused', why: (error as Error).message }
  if (error instanceof RetriesExhaustedError || error instanceof TransactionTimeoutError) {
    return { said: 'refused', why: error.name }
  }
  return { said: 'nonsense', why: inspect(error) }
}

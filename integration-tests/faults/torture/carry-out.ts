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
import { isKept, type Leg, type Order } from './order.js'

interface Account {
  readonly id: number
  readonly balance: number
}

export const THROWN = new Error('thrown')
export const ABORTED = new Error('aborted')
const DIVISION_BY_ZERO = '22012'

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
      for (const leg of order.legs) await place(txm, tx, order, leg)
      if (order.ending === 'failed write') bufferBadWrite(tx)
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

async function place(txm: TransactionManager, tx: Transaction, order: Order, leg: Leg): Promise<void> {
  if (leg.place === 'plain') return move(tx, order, leg)
  if (leg.place === 'joined') return txm.run((inner) => move(inner, order, leg))
  const savepoint = tx.savepoint(async (inner) => {
    await move(inner, order, leg)
    if (leg.place === 'undone') throw THROWN
    if (leg.place === 'failed') bufferBadWrite(inner)
  })
  // As careless code does, a leg that is meant to fail swallows every error, that of a lost connection too.
  await (isKept(leg) ? savepoint : savepoint.catch(() => {}))
}

function bufferBadWrite(tx: Transaction): void {
  tx.bufferWrite('insert into ledger (amount) values (1 / $1)', [0])
}

/** All but the relative updates read and then write, so a lock or snapshot that fails shows in the balances. */
async function move(tx: Transaction, { request, call, style, legs }: Order, leg: Leg): Promise<void> {
  const { source, target, amount } = leg
  if (style === 'late locks') await tx.lock(rowLock('accounts', [source, target]))
  const read = 'select id, balance from accounts where id in ($1, $2)'
  const seen = style === 'relative updates' ? undefined : await tx.query<Account>(read, [source, target])
  const write = (sql: string, params: unknown[]): unknown =>
    leg.isBuffered ? tx.bufferWrite(sql, params) : tx.query(sql, params)
  const change = (id: number, by: number): unknown => {
    const balance = seen?.rows.find((account) => account.id === id)?.balance
    return write('update accounts set balance = coalesce($2, balance) + $3 where id = $1', [id, balance, by])
  }
  await Promise.all([
    change(source, -amount),
    change(target, amount),
    write('insert into ledger values ($1, $2, $3, $4, $5, $6)', [
      request,
      call,
      legs.indexOf(leg),
      source,
      target,
      amount,
    ]),
  ])
}

export function toAnswer(error: unknown): Answer {
  if (error instanceof CommitUnknownError) return { said: 'unknown', key: error.key }
  if (error === THROWN || error === ABORTED) return { said: 'refused', why: (error as Error).message }
  if ((error as { code?: unknown }).code === DIVISION_BY_ZERO) return { said: 'refused', why: 'failed write' }
  if (error instanceof RetriesExhaustedError || error instanceof TransactionTimeoutError) {
    return { said: 'refused', why: error.name }
  }
  return { said: 'nonsense', why: inspect(error) }
}

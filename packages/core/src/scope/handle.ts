import type { Row, Send } from '../port/index.js'
import { InvalidOptionsError } from '../errors.js'
import { checkLocks } from '../locks/check-locks.js'
import { claimRows } from '../locks/claim-rows.js'
import { LockPlan } from '../locks/lock-plan.js'
import type { Lock, Locked } from '../locks/lock.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Isolation } from '../isolation.js'
import type {
  ClaimOptions,
  QueryResult,
  RollbackInfo,
  Transaction,
  VersionedDelete,
  VersionedRow,
  VersionedUpdate,
} from '../transaction.js'
import { deleteVersioned, modifyVersioned, updateVersioned } from '../versioning/versioned-calls.js'
import type { Scope } from './scope.js'

export const NESTED: CheckedOptions = { propagation: 'nested' }

/** The `tx` that a scope's function gets. Its members are described in {@link Transaction}. */
export class Handle implements Transaction {
  readonly name: string
  readonly attempt: number
  readonly isolation: Isolation | undefined
  readonly #scope: Scope
  #signal: AbortSignal | undefined

  constructor(scope: Scope) {
    this.name = scope.name
    this.attempt = scope.attempt.number
    this.isolation = scope.attempt.options.isolation
    this.#scope = scope
  }

  get signal(): AbortSignal {
    const { attempt, deadline } = this.#scope
    return (this.#signal ??= deadline ? AbortSignal.any([attempt.signal, deadline.signal]) : attempt.signal)
  }

  get locked(): Row[][] {
    return this.#scope.locked
  }

  query<R>(sql: string, params?: readonly unknown[]): Promise<QueryResult<R>> {
    return query((statement) => this.#scope.innermost.send(statement), sql, params)
  }

  savepoint<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>> {
    const scope = this.#scope.innermost
    return scope.enter(() => scope.attempt.call.engine.run(NESTED, fn))
  }

  async lock<const More extends readonly Lock[]>(...locks: More): Promise<Locked<More>> {
    const scope = this.#scope.innermost
    const { attempt } = scope
    scope.assertOpen('a lock')
    const plan = new LockPlan(checkLocks(locks, 'locks'))
    attempt.call.engine.driver.check(attempt.options, plan.steps)
    return (await attempt.locks.take(scope, plan)) as Locked<More>
  }

  claim<R>(options: ClaimOptions): Promise<R[]> {
    return claimRows(this.#scope.innermost, options) as Promise<R[]>
  }

  updateVersioned<R>(options: VersionedUpdate<R>): Promise<R> {
    return updateVersioned(this.#scope.innermost, options) as Promise<R>
  }

  deleteVersioned<R>(options: VersionedDelete): Promise<R> {
    return deleteVersioned(this.#scope.innermost, options) as Promise<R>
  }

  modifyVersioned<R>(options: VersionedRow, change: (row: R) => Partial<R> | Promise<Partial<R>>): Promise<R> {
    return modifyVersioned(this.#scope.innermost, options, change as (row: Row) => unknown) as Promise<R>
  }

  beforeCommit(fn: () => unknown): void {
    this.#scope.attempt.hooks.add('beforeCommit', this.#scope.innermost, fn)
  }

  afterCommit(fn: () => unknown): void {
    this.#scope.attempt.hooks.add('afterCommit', this.#scope.innermost, fn)
  }

  afterRollback(fn: (info: RollbackInfo) => unknown): void {
    this.#scope.attempt.hooks.add('afterRollback', this.#scope.innermost, fn)
  }

  setRollbackOnly(): void {
    const scope = this.#scope
    scope.assertOpen('setRollbackOnly()')
    if (scope.isOwner) scope.unit.rollbackRequested = true
    else scope.doom(new Error(`the joined scope "${scope.name}" called setRollbackOnly()`))
  }
}

/** `tx.query`, with or without a transaction. */
export async function query<R>(
  send: Send,
  sql: string,
  params: readonly unknown[] | undefined,
): Promise<QueryResult<R>> {
  if (typeof sql !== 'string' || (params !== undefined && !Array.isArray(params))) {
    throw new InvalidOptionsError('tx.query() takes the SQL as a string, and its parameters as an array.')
  }
  const { rows, rowCount } = await send({ sql, params })
  return { rows: rows as R[], rowCount }
}

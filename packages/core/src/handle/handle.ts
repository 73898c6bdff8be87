import type { Isolation } from '../isolation.js'
import { checkLocks } from '../locks/check-locks.js'
import { LockPlan } from '../locks/lock-plan.js'
import type { Lock, Locked } from '../locks/lock.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Driver, Operations, Row } from '../port/index.js'
import type { Scope } from '../transaction/scope.js'
import { takeLocks, type Locker } from '../transaction/take-locks.js'
import type {
  BuiltQuery,
  ClaimOptions,
  QueryResult,
  RollbackInfo,
  Transaction,
  VersionedDelete,
  VersionedRow,
  VersionedUpdate,
} from '../transaction/transaction.js'
import { bufferWrite } from './buffer-write.js'
import { claim } from './claim.js'
import { query } from './query.js'
import { deleteVersioned, modifyVersioned, updateVersioned } from './versioned.js'

export const NESTED: CheckedOptions = { propagation: 'nested' }

/** Runs `fn` in a scope, from the calling code's async context. Every failure is a rejection. */
export type Run = <T>(options: CheckedOptions, fn: (tx: Transaction) => T) => Promise<Awaited<T>>

/** What all the handles of one manager share. */
export interface HandleEnvironment {
  readonly driver: Locker & Pick<Driver, 'check' | 'classify'>
  readonly operations: Pick<Operations, 'claim' | 'versioned' | 'controlsIn' | 'copyParam'>
  readonly run: Run
}

/** The `tx` that a scope's function gets. Its members are described in {@link Transaction}. */
export class Handle implements Transaction {
  readonly name: string
  readonly attempt: number
  readonly isolation: Isolation | undefined
  readonly #scope: Scope
  readonly #environment: HandleEnvironment
  #signal: AbortSignal | undefined

  constructor(scope: Scope, environment: HandleEnvironment) {
    const { number, options } = scope.attempt
    this.name = scope.name
    this.attempt = number
    this.isolation = options.isolation
    this.#scope = scope
    this.#environment = environment
  }

  get signal(): AbortSignal {
    const { attempt, deadline } = this.#scope
    this.#signal ??= deadline ? AbortSignal.any([attempt.signal, deadline.signal]) : attempt.signal
    return this.#signal
  }

  get locked(): Row[][] {
    this.#scope.locked ??= []
    return this.#scope.locked
  }

  query<R>(sql: string, params?: readonly unknown[]): Promise<QueryResult<R>> {
    return query(this.#scope.innermost, sql, params)
  }

  bufferWrite(query: string | BuiltQuery, params?: readonly unknown[]): void {
    bufferWrite(this.#environment.operations, this.#scope.innermost, query, params)
  }

  savepoint<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>> {
    return this.#scope.innermost.enter(() => this.#environment.run(NESTED, fn))
  }

  async lock<const More extends readonly Lock[]>(...locks: More): Promise<Locked<More>> {
    const { driver } = this.#environment
    const scope = this.#scope.innermost
    scope.assertOpen('a lock')
    const plan = LockPlan.of(checkLocks(locks, 'locks'))
    driver.check(scope.attempt.options, plan.steps)
    return (await takeLocks(driver, scope, plan)) as Locked<More>
  }

  claim<R>(options: ClaimOptions): Promise<R[]> {
    return claim(this.#environment.operations, this.#scope.innermost, options) as Promise<R[]>
  }

  updateVersioned<R>(options: VersionedUpdate<R>): Promise<R> {
    return updateVersioned(this.#environment.operations, this.#scope.innermost, options) as Promise<R>
  }

  deleteVersioned<R>(options: VersionedDelete): Promise<R> {
    return deleteVersioned(this.#environment.operations, this.#scope.innermost, options) as Promise<R>
  }

  modifyVersioned<R>(options: VersionedRow, change: (row: R) => Partial<R> | Promise<Partial<R>>): Promise<R> {
    const { operations } = this.#environment
    return modifyVersioned(operations, this.#scope.innermost, options, change as (row: Row) => unknown) as Promise<R>
  }

  beforeCommit(fn: () => unknown): void {
    this.#scope.innermost.addHook('beforeCommit', fn)
  }

  afterCommit(fn: () => unknown): void {
    this.#scope.innermost.addHook('afterCommit', fn)
  }

  afterRollback(fn: (info: RollbackInfo) => unknown): void {
    this.#scope.innermost.addHook('afterRollback', fn)
  }

  setRollbackOnly(): void {
    const scope = this.#scope
    scope.assertOpen('setRollbackOnly()')
    if (scope.isOwner) scope.unit.rollbackRequested = true
    else scope.doom(new Error(`the joined scope "${scope.name}" called setRollbackOnly()`))
  }
}

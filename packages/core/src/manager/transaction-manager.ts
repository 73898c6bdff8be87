import type { ErrorKind } from '../classify.js'
import type { TransactionalDecorator } from './decorator.js'
import type { SlowOptions, TransactionEvents } from '../observers/events.js'
import type { Lock } from '../locks/lock.js'
import type { ScopeOptions } from '../options/options.js'
import type { Detached } from '../context.js'
import type { ManualTransaction, Transaction } from '../transaction/transaction.js'

/** Runs code in the transactions of one database. Its methods need no `this`. */
export interface TransactionManager<Pool = unknown> {
  /** A pool of the driver's own type. Its statements go to the current scope, and outside one they autocommit. */
  readonly pool: Pool

  /**
   * A pool for an ORM's replica feature. Outside a scope it reads from a replica, or from the primary if none can serve,
   * and refuses writes. Inside a scope it is `pool`. With no `replicas` it is always `pool`.
   */
  readonly readPool: Pool

  /**
   * Runs `fn` in a scope. It resolves only once the commit is confirmed, and a rejection means that nothing was
   * committed, except `CommitUnknownError`. After a conflict `fn` runs again, so keep side effects in `afterCommit`.
   *
   * @example
   * await txm.run({ isolation: 'serializable' }, async (tx) => {
   *   await tx.query('update accounts set balance = balance - $1 where id = $2', [amount, id])
   * })
   */
  run<T>(this: void, fn: (tx: Transaction) => T): Promise<Awaited<T>>
  run<T, const Locks extends readonly Lock[] = readonly Lock[]>(
    this: void,
    options: ScopeOptions<Locks> | undefined,
    fn: (tx: Transaction<Locks>) => T,
  ): Promise<Awaited<T>>

  /**
   * A function with `fn`'s parameters and `this` that runs in a scope. `options` may be a function of the arguments.
   *
   * @example
   * const close = txm.wrap((id) => ({ locks: [rowLock('accounts', [id], { required: true })] }), async (id: number) => {})
   */
  wrap<This, Args extends unknown[], T>(
    this: void,
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Promise<Awaited<T>>
  wrap<This, Args extends unknown[], T>(
    this: void,
    options: ScopeOptions | OptionsOf<NoInfer<This>, Args> | undefined,
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Promise<Awaited<T>>

  /** `wrap` as a method decorator. It keeps the metadata of other decorators, such as NestJS's. */
  transactional(
    this: void,
    options?: ScopeOptions | ((this: never, ...args: never[]) => ScopeOptions),
  ): TransactionalDecorator

  /** Begins a transaction of its own, which the caller ends. It never retries, and `timeoutMs` still holds. */
  begin<const Locks extends readonly Lock[] = readonly Lock[]>(
    this: void,
    options?: ScopeOptions<Locks>,
  ): Promise<ManualTransaction<Locks>>

  /** The open transaction of this async context. */
  current(this: void): Transaction | undefined

  /** Adds an `afterCommit` hook to the current scope. Outside one, `fn` runs at once. */
  afterCommit(this: void, fn: () => unknown): void

  /** Runs `fn` outside any scope: for background work, timers and clients that outlive the current one. */
  detach<T>(this: void, fn: () => T): Detached<T>

  /** The kind of an error, seen through any ORM's wrapper. */
  classify(this: void, error: unknown): ErrorKind

  /** Adds a listener, which runs outside any scope. Returns the function that removes it. */
  on(
    this: void,
    event: 'slow',
    listener: (event: TransactionEvents['slow']) => unknown,
    options?: SlowOptions,
  ): () => void
  on<Name extends keyof TransactionEvents>(
    this: void,
    event: Name,
    listener: (event: TransactionEvents[Name]) => unknown,
  ): () => void

  /** Creates or upgrades the idempotency table. Any number of processes may call it at once. */
  migrate(this: void): Promise<void>

  /** Deletes the idempotency keys that are older than `olderThanMs`, in batches, and resolves to how many. */
  purgeKeys(this: void, options: { readonly olderThanMs: number }): Promise<number>

  /** Refuses new outermost scopes, and waits for the open ones and their hooks. Your pool stays open. */
  close(this: void): Promise<void>
}

/** The arguments are inferred from the wrapped function alone, so this one may leave the last of them out. */
type OptionsOf<This, Args extends unknown[]> = NoInfer<(this: This, ...args: Args) => ScopeOptions | undefined>

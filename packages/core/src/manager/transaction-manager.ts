import type { ErrorKind } from '../classify.js'
import type { TransactionalDecorator } from './decorator.js'
import type { SlowOptions, TransactionEvents } from '../observers/events.js'
import type { Lock } from '../locks/lock.js'
import type { ScopeOptions } from '../options/options.js'
import type { Detached } from '../context.js'
import type { ManualTransaction, Transaction } from '../transaction/transaction.js'

/**
 * Runs code in the transactions of one database. A function that it runs is called a scope: every query that the
 * function makes, at any depth of calls, joins the scope's transaction.
 *
 * The methods do not use `this`, so you can pass them around on their own.
 */
export interface TransactionManager<Pool = unknown> {
  /**
   * A pool of the same type as the one that you gave the driver. Inside a scope its queries join the transaction.
   * Outside a scope each query commits by itself.
   */
  readonly pool: Pool

  /**
   * A pool to give to an ORM's read-replica feature. Outside a scope it refuses writes, and reads from a replica, or
   * from the primary if no replica can serve. Inside a scope, or if the manager has no `replicas`, it acts like `pool`.
   */
  readonly readPool: Pool

  /**
   * Runs `fn` in a transaction, and resolves to its result once the database has confirmed the commit. If `fn` throws,
   * the transaction is rolled back and the same error comes out. Inside another scope, `fn` joins that scope's
   * transaction, and the outermost scope commits.
   *
   * After a deadlock, a serialization failure or a lost connection, `fn` runs again. Put side effects, such as sending
   * an email, in `afterCommit`.
   *
   * @throws `RollbackOnlyError` if `fn` returned although a joined scope had failed, or a statement had left the
   * transaction unable to commit.
   * @throws `RetriesExhaustedError` if every attempt met a conflict.
   * @throws `TransactionTimeoutError` if the call takes longer than the manager's `timeoutMs`, by default 30 seconds.
   * @throws `CommitUnknownError` if the answer to COMMIT was lost. After any other rejection nothing was committed.
   * @throws `TransactionClosedError` if the manager is closed, or the scope around the call has ended.
   * @throws `LimitExceededError` if too many scopes are running or waiting already.
   * @example
   * await txm.run(async (tx) => {
   *   await tx.query('update accounts set balance = balance - 10 where id = 1')
   *   await tx.query('update accounts set balance = balance + 10 where id = 2')
   * })
   */
  run<T>(this: void, fn: (tx: Transaction) => T): Promise<Awaited<T>>
  /**
   * Runs `fn` in a transaction with these options, and resolves to its result once the database has confirmed the
   * commit. If `fn` throws, the transaction is rolled back and the same error comes out. Inside another scope, `fn`
   * joins that scope's transaction unless `propagation` says otherwise.
   *
   * After a deadlock, a serialization failure or a lost connection, `fn` runs again. Put side effects, such as sending
   * an email, in `afterCommit`.
   *
   * @throws `InvalidOptionsError` if an option is unknown or bad, and `UnsupportedError` if the database lacks it.
   * @throws `PropagationError` if the options cannot be met where the call is made.
   * @throws `LockUnavailableError` if one of `locks` cannot be taken, and `RowNotFoundError` if a required row is
   * missing.
   * @throws `IdempotencyMismatchError` if the `idempotencyKey` was used for another operation, `UnstorableValueError`
   * if the result cannot be stored with it, and `StoredFormatError` if `txm.migrate()` has not made the table of keys.
   * @throws `RollbackOnlyError` if `fn` returned although a joined scope had failed, or a statement had left the
   * transaction unable to commit.
   * @throws `RetriesExhaustedError` if every attempt met a conflict.
   * @throws `TransactionTimeoutError` if the call takes longer than `timeoutMs`, and the reason of `signal` if it
   * aborts.
   * @throws `CommitUnknownError` if the answer to COMMIT was lost. After any other rejection nothing was committed,
   * except an error that `commitOn` accepts.
   * @throws `TransactionClosedError` if the manager is closed, or the scope around the call has ended.
   * @throws `LimitExceededError` if too many scopes are running or waiting already, or another limit is passed.
   * @example
   * await txm.run({ isolation: 'serializable' }, async (tx) => {
   *   await tx.query('update accounts set balance = balance - $1 where id = $2', [amount, id])
   * })
   */
  run<T, const Locks extends readonly Lock[] = readonly Lock[]>(
    this: void,
    options: ScopeOptions<Locks> | undefined,
    fn: (tx: Transaction<Locks>) => T,
  ): Promise<Awaited<T>>

  /**
   * Returns a function that runs `fn` in a transaction each time it is called. It passes its arguments and `this` on to
   * `fn`, and resolves or rejects as `txm.run` does.
   *
   * @throws `InvalidOptionsError` if `fn` is not a function.
   * @example
   * const placeOrder = txm.wrap(async (id: number) => {
   *   await txm.pool.query('insert into orders (id) values ($1)', [id])
   * })
   * await placeOrder(1)
   */
  wrap<This, Args extends unknown[], T>(
    this: void,
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Promise<Awaited<T>>
  /**
   * Returns a function that runs `fn` in a transaction with these options each time it is called. It passes its
   * arguments and `this` on to `fn`, and resolves or rejects as `txm.run` does. `options` may be a function that
   * computes the options from the same arguments.
   *
   * @throws `InvalidOptionsError` if `fn` is not a function, or fixed options are bad. Bad computed options reject the
   * call that they were computed for.
   * @example
   * const closeAccount = txm.wrap(
   *   (id) => ({ locks: [rowLock('accounts', [id], { required: true })] }),
   *   async (id: number) => txm.pool.query('update accounts set closed = true where id = $1', [id]),
   * )
   */
  wrap<This, Args extends unknown[], T>(
    this: void,
    options: ScopeOptions | OptionsOf<NoInfer<This>, Args> | undefined,
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Promise<Awaited<T>>

  /**
   * Returns a decorator that runs a method in a transaction, as `txm.wrap` does for a function. The method must return
   * a promise. `options` may be a function of the method's arguments. The metadata of other decorators, such as
   * NestJS's, is kept.
   *
   * @throws `InvalidOptionsError` when the class is defined, if fixed options are bad or the target is not a method.
   * @example
   * class Bank {@txm.transactional({ isolation: 'serializable' })
   *   async transfer(from: number, to: number, amount: number) {}
   * }
   */
  transactional(
    this: void,
    options?: ScopeOptions | ((this: never, ...args: never[]) => ScopeOptions),
  ): TransactionalDecorator

  /**
   * Begins a transaction that you end yourself, with `commit()` or `rollback()`. Prefer `txm.run` where the work fits
   * in one function, because this transaction is never retried. It is separate from any scope around the call, and is
   * rolled back if it is still open after `timeoutMs`, by default 30 seconds.
   *
   * An ORM's queries join it only inside its `run` method.
   *
   * @throws `InvalidOptionsError` for a bad option, and for those that need a function: `retry`, `commitOn`, an
   * `idempotencyKey` other than `true`, and a `propagation` other than `'requires-new'`.
   * @throws What `txm.run` rejects with before its function starts, such as `LockUnavailableError`.
   * @example
   * await using tx = await txm.begin()
   * await tx.query('insert into orders (id) values (1)')
   * await tx.commit()
   */
  begin<const Locks extends readonly Lock[] = readonly Lock[]>(
    this: void,
    options?: ScopeOptions<Locks>,
  ): Promise<ManualTransaction<Locks>>

  /** Returns the transaction that the calling code runs in, or `undefined` if there is none or it has ended. */
  current(this: void): Transaction | undefined

  /**
   * Calls `fn` after the current transaction has committed, and never if the work is rolled back. Outside a scope it
   * calls `fn` at once. If `fn` throws, the error goes to the manager's `onHookError`.
   *
   * @throws `TransactionClosedError` if the calling code's scope has ended.
   * @example
   * txm.afterCommit(() => sendReceipt(order))
   */
  afterCommit(this: void, fn: () => unknown): void

  /**
   * Calls `fn` outside any scope, and returns its result. Use it to start background work, timers and shared clients
   * that outlive the current transaction. Their queries would otherwise fail once that transaction has ended.
   *
   * @example
   * txm.detach(() => setInterval(refreshCache, 60_000))
   */
  detach<T>(this: void, fn: () => T): Detached<T>

  /**
   * Tells what kind of database error this is, in the same words for every database. It looks through the errors in
   * which ORMs wrap the database's own, and returns `'other'` for anything that it does not know.
   *
   * @example
   * await createUser(email).catch((error: unknown) => {
   *   if (txm.classify(error) !== 'unique-violation') throw error
   * })
   */
  classify(this: void, error: unknown): ErrorKind

  /**
   * Calls `listener` once for each transaction that is still open after `thresholdMs`, by default 1,000. The listener
   * runs outside any scope. Returns a function that removes the listener.
   *
   * @throws `InvalidOptionsError` if the listener is not a function, or an option is bad.
   * @example
   * txm.on('slow', ({ name, stack }) => console.warn(name, stack), { thresholdMs: 500 })
   */
  on(
    this: void,
    event: 'slow',
    listener: (event: TransactionEvents['slow']) => unknown,
    options?: SlowOptions,
  ): () => void
  /**
   * Calls `listener` on each event of this name. The listener runs outside any scope, and an error from it goes to the
   * manager's `onHookError`. Returns a function that removes the listener.
   *
   * @throws `InvalidOptionsError` if there is no such event, or the listener is not a function.
   * @example
   * const stop = txm.on('retry', ({ name, attempt, kind }) => console.log(name, attempt, kind))
   */
  on<Name extends keyof TransactionEvents>(
    this: void,
    event: Name,
    listener: (event: TransactionEvents[Name]) => unknown,
  ): () => void

  /**
   * Creates or upgrades the table of idempotency keys. Call it at start-up if you use `idempotencyKey`. It is safe to
   * call again, also from several processes at once.
   *
   * @throws `StoredFormatError` if a newer release of txscope has already upgraded the table.
   */
  migrate(this: void): Promise<void>

  /**
   * Deletes old idempotency keys in batches, and resolves to how many it deleted. A later call with a deleted key runs
   * its function again.
   *
   * @throws `StoredFormatError` if `txm.migrate()` has not made the table of keys.
   * @throws `InvalidOptionsError` unless `olderThanMs` is a number from 0 up.
   * @example
   * await txm.purgeKeys({ olderThanMs: 24 * 60 * 60 * 1000 })
   */
  purgeKeys(
    this: void,
    options: {
      /** The age in milliseconds, by the database's clock, past which a key is deleted. */
      readonly olderThanMs: number
    },
  ): Promise<number>

  /**
   * Stops taking new work, and resolves once the open scopes and their hooks have finished. A new outermost scope then
   * rejects with `TransactionClosedError`. Your own pool stays open, so end it afterwards.
   */
  close(this: void): Promise<void>
}

/** The arguments are inferred from the wrapped function alone, so this one may leave the last of them out. */
type OptionsOf<This, Args extends unknown[]> = NoInfer<(this: This, ...args: Args) => ScopeOptions | undefined>

import { withCallers } from '../callers.js'
import { PropagationError, TransactionTimeoutError } from '../errors.js'
import { NESTED, type Run } from '../handle/handle.js'
import { query } from '../handle/query.js'
import { isStronger } from '../isolation.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Result, Router, Statement } from '../port/index.js'
import { Deadline } from '../time/deadline.js'
import type { Outside } from '../transaction/outside.js'
import type { ScopeContext } from '../transaction/scope.js'
import type { Transaction, VersionedDelete, VersionedUpdate } from '../transaction/transaction.js'
import type { Lifetime } from './lifetime.js'

export interface NoTransactionParts {
  readonly context: ScopeContext
  readonly defaults: Pick<CheckedOptions, 'replica'>
  readonly lifetime: Lifetime
  readonly router: Pick<Router, 'execute'>
  readonly run: Run
  /** Runs a hook at once. */
  readonly afterCommit: (fn: () => unknown) => void
}

/** Runs a scope that has no transaction: `'not-supported'`, and `'supports'` or `'never'` outside one. */
export async function runWithoutTransaction<T>(
  parts: NoTransactionParts,
  name: string,
  options: CheckedOptions,
  fn: (tx: Transaction) => T,
): Promise<Awaited<T>> {
  const unmet = needOfTransaction(options)
  if (unmet) throw needsTransaction(name, `the option ${unmet}`)

  const { context, lifetime } = parts
  const { origin } = context
  const inherited = options.readOnly === undefined ? context.outside?.readOnlyScope : undefined
  const readOnlyScope = options.readOnly ? name : inherited
  const replica = options.replica ?? context.outside?.replica ?? (options.readOnly ? parts.defaults.replica : undefined)
  const outside: Outside = { ...context.outside, readOnlyScope, replica }
  lifetime.enter(name, origin)
  // The default deadline is there to free locks, and this scope holds none.
  const deadline = new Deadline(name, options.timeoutMs ?? Infinity, options.signal)
  try {
    deadline.throwIfExpired()
    const handle = handleWithoutTransaction(parts, name, deadline, outside)
    return await deadline.race(context.stepOut(origin, async () => await fn(handle), outside))
  } catch (error) {
    throw error instanceof TransactionTimeoutError ? withCallers(error) : error
  } finally {
    deadline.dispose()
    lifetime.leave()
  }
}

/** The first option that would be silently lost without a transaction. */
function needOfTransaction(options: CheckedOptions): string | undefined {
  if (options.locks?.length) return 'locks'
  if (options.isolation && isStronger(options.isolation, 'read committed')) return 'isolation'
  const others = ['idempotencyKey', 'settings', 'deferConstraints', 'lockTimeoutMs', 'statementTimeoutMs'] as const
  return others.find((option) => options[option])
}

function needsTransaction(name: string, what: string): PropagationError {
  return new PropagationError(
    `Scope "${name}" runs without a transaction, and ${what} needs one. Use propagation: 'required'.`,
  )
}

/** Each statement commits by itself, and so does each versioned call. */
function handleWithoutTransaction(
  { context, router, run, afterCommit }: NoTransactionParts,
  name: string,
  deadline: Deadline,
  outside: Outside,
): Transaction {
  const { origin } = context
  const stepOut = async <T>(work: () => T): Promise<Awaited<T>> => {
    deadline.throwIfExpired()
    return await context.stepOut(origin, work, outside)
  }
  const alone = <T>(work: (tx: Transaction) => T): Promise<Awaited<T>> =>
    stepOut(() => run({ name, propagation: 'required' }, work))
  const execute = (statement: Statement): Promise<Result> => stepOut(() => router.execute(statement))
  const refuse = (member: string): never => {
    throw needsTransaction(name, `tx.${member}()`)
  }
  return {
    name,
    attempt: 1,
    isolation: undefined,
    locked: [],
    get signal() {
      return deadline.signal
    },
    query: (sql, params) => query({ execute }, sql, params),
    bufferWrite: () => refuse('bufferWrite'),
    savepoint: (fn) => run(NESTED, fn),
    lock: async () => refuse('lock'),
    claim: async () => refuse('claim'),
    updateVersioned: <R>(options: VersionedUpdate<R>) => alone((tx) => tx.updateVersioned<R>(options)),
    deleteVersioned: <R>(options: VersionedDelete) => alone((tx) => tx.deleteVersioned<R>(options)),
    modifyVersioned: (options, change) => alone((tx) => tx.modifyVersioned(options, change)),
    beforeCommit: () => refuse('beforeCommit'),
    afterCommit: (fn) => context.stepOut(origin, () => afterCommit(fn), outside),
    afterRollback: () => {},
    setRollbackOnly: () => refuse('setRollbackOnly'),
  }
}

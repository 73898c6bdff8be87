import type { Engine } from '../engine.js'
import { PropagationError } from '../errors.js'
import type { CheckedOptions } from '../options/check-options.js'
import { isStronger } from '../isolation.js'
import type { Transaction, VersionedDelete, VersionedUpdate } from '../transaction.js'
import { Deadline } from './deadline.js'
import { NESTED, query } from './handle.js'
import type { Request } from './run-scope.js'

/** Runs a scope that has no transaction: `'not-supported'`, and `'supports'` or `'never'` outside one. */
export async function runWithoutTransaction<T>(engine: Engine, { name, options, fn }: Request<T>): Promise<Awaited<T>> {
  const unmet = needOfTransaction(options)
  if (unmet) throw needsTransaction(name, `the option ${unmet}`)

  const { context, lifetime } = engine
  lifetime.enter(name, context.origin?.call.isOver === false)
  // The default deadline is there to free locks, and this scope holds none.
  const deadline = new Deadline(name, options.timeoutMs ?? Infinity, options.signal)
  try {
    deadline.throwIfExpired()
    const handle = handleWithoutTransaction(engine, name, deadline)
    return await deadline.race(context.stepOut(context.origin, async () => await fn(handle)))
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
function handleWithoutTransaction(engine: Engine, name: string, deadline: Deadline): Transaction {
  const { context, router } = engine
  const { origin } = context
  const outside = <T>(work: () => T): T => (deadline.throwIfExpired(), context.stepOut(origin, work))
  const alone = async <T>(work: (tx: Transaction) => T): Promise<Awaited<T>> =>
    await outside(() => engine.run({ name, propagation: 'required' }, work))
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
    query: (sql, params) => query((statement) => outside(() => router.execute(statement)), sql, params),
    savepoint: (fn) => engine.run(NESTED, fn),
    lock: async () => refuse('lock'),
    claim: async () => refuse('claim'),
    updateVersioned: <R>(options: VersionedUpdate<R>) => alone((tx) => tx.updateVersioned<R>(options)),
    deleteVersioned: <R>(options: VersionedDelete) => alone((tx) => tx.deleteVersioned<R>(options)),
    modifyVersioned: (options, change) => alone((tx) => tx.modifyVersioned(options, change)),
    beforeCommit: () => refuse('beforeCommit'),
    afterCommit: (fn) => context.stepOut(origin, () => engine.afterCommit(fn)),
    afterRollback: () => {},
    setRollbackOnly: () => refuse('setRollbackOnly'),
  }
}

import {
  CommitUnknownError,
  InvalidOptionsError,
  PropagationError,
  RollbackOnlyError,
  TransactionClosedError,
} from '../errors.js'
import { Handle, type HandleEnvironment, type Run } from '../handle/handle.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Scope } from '../transaction/scope.js'
import type { ManualTransaction, Transaction } from '../transaction/transaction.js'
import { runOutermost, type OutermostParts } from './outermost.js'
import { traced } from './traced.js'

const JOIN: CheckedOptions = { propagation: 'mandatory' }

/** How the scope's function is made to return or throw. */
interface Ending {
  readonly resolve: () => void
  readonly reject: () => void
}

/** `txm.begin`: an ordinary scope whose function waits to be told how to end, so that every promise of `run` holds. */
export async function beginManual(
  parts: OutermostParts,
  handles: HandleEnvironment,
  name: string,
  options: CheckedOptions,
): Promise<ManualTransaction> {
  refuseWhatNeedsAFunction(options)
  const begun = new Promise<ManualTransaction>((onBegun, onFailed) => {
    const body = (scope: Scope): Promise<void> =>
      new Promise((resolve, reject) => onBegun(new Manual(scope, handles, { resolve, reject }, () => outcome)))
    const outcome: Promise<void> = runOutermost(parts, { name, options: { ...options, retry: false }, body })
    outcome.catch(onFailed)
  })
  try {
    return await begun
  } catch (error) {
    throw traced(parts.driver, error)
  }
}

class Manual extends Handle implements ManualTransaction {
  readonly #scope: Scope
  readonly #run: Run
  readonly #driver: HandleEnvironment['driver']
  readonly #ending: Ending
  readonly #outcome: () => Promise<void>
  #asked: 'commit' | 'rollback' | undefined

  constructor(scope: Scope, handles: HandleEnvironment, ending: Ending, outcome: () => Promise<void>) {
    super(scope, handles)
    this.#run = handles.run
    this.#driver = handles.driver
    this.#scope = scope
    this.#ending = ending
    this.#outcome = outcome
  }

  run<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>> {
    return this.#scope.innermost.enter(() => this.#run(JOIN, fn))
  }

  async commit(): Promise<void> {
    const { name, unit, innermost } = this.#scope
    if (this.#asked === 'rollback') {
      throw new TransactionClosedError(
        `Transaction "${name}" has been rolled back, so it cannot commit. Begin another.`,
      )
    }
    if (innermost.isRunningJoin || (innermost.unit !== unit && innermost.isOpen)) {
      throw new PropagationError(
        `commit() waits for the work of "${name}", so that work cannot call it. Call it after run().`,
      )
    }
    this.#asked = 'commit'
    this.#ending.resolve()
    try {
      await this.#outcome()
    } catch (error) {
      throw traced(this.#driver, error)
    }
    if (unit.rollbackRequested) throw new RollbackOnlyError(name, new Error('setRollbackOnly() was called'))
  }

  async rollback(): Promise<void> {
    const { name, unit } = this.#scope
    this.#asked ??= 'rollback'
    this.#ending.reject()
    try {
      await this.#outcome()
    } catch (error) {
      if (error instanceof CommitUnknownError) throw error
      return
    }
    if (!unit.rollbackRequested)
      throw new TransactionClosedError(`Transaction "${name}" has committed, so it cannot be rolled back.`)
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#asked) await this.#outcome().catch(() => {})
    else await this.rollback()
  }
}

function refuseWhatNeedsAFunction(options: CheckedOptions): void {
  const { retry, idempotencyKey, commitOn, propagation = 'requires-new' } = options
  const refuse = (reason: string): never => {
    throw new InvalidOptionsError(`txm.begin() ${reason}. Use txm.run().`)
  }
  if (retry) refuse('has no function to run again, so it cannot take options.retry')
  if (commitOn) refuse('has no function that could throw, so it cannot take options.commitOn')
  if (typeof idempotencyKey === 'object') refuse('has no result to store, so options.idempotencyKey can only be true')
  if (propagation !== 'requires-new')
    refuse("always begins a transaction, so options.propagation can only be 'requires-new'")
}

import { isDeepStrictEqual } from 'node:util'
import { IdempotencyMismatchError, PropagationError, type TransactionManager } from 'txscope'
import { check, decodeValue, isError } from 'txscope/driver'
import * as z from 'zod'
import { decodedBytes } from '../decoded-bytes.js'
import { HeapBudget } from '../heap-budget.js'
import { age, storableName } from '../schemas.js'
import { checkNameSize, encodeWithinLimit } from '../size-limits.js'
import { SagaFailedError } from '../errors.js'
import { OWN_TRANSACTION, scopeOf } from '../scope-options.js'
import { Tables } from '../tables.js'
import { checkDefinition, type SagaDefinition } from './definition.js'
import { Execution, untilKnown, type Plan } from './execution.js'
import { SagaStore, type SagaRecord } from './saga-store.js'

/**
 * A series of steps that either all complete, or are undone in reverse order. Each step commits by itself, so call the
 * methods outside any scope. They may be passed around without the object.
 */
export interface Saga<Input = unknown, Results = Record<string, unknown>> {
  /** Creates or upgrades the table that all sagas share. Any number of processes may call it at once. */
  migrate(this: void): Promise<void>

  /**
   * Runs the steps in order, and resolves to their results by step name. `id` names this run: a second call with the
   * same `id` goes on from where the first stopped, and gives the same outcome.
   *
   * @throws `SagaFailedError` if a step failed. Its `compensated` says whether the earlier steps have all been undone.
   * @throws `SagaInterruptedError` if the run cannot go on for now. Call `run` again, or leave it to `recover`.
   * @throws `IdempotencyMismatchError` if `id` was used with another input.
   * @throws `LimitExceededError` if `id` is over 255 bytes or `input` over 1 MiB, and `UnstorableValueError` if `input`
   * cannot be stored.
   * @throws `PropagationError` inside a scope, and `StoredFormatError` if `migrate()` has not been run.
   */
  run(this: void, id: string, input: Input): Promise<Results>

  /**
   * Goes on with the unfinished runs of this saga, such as those that a crash left behind. Call it at start-up and now
   * and then. A run that fails again is listed in the result, and does not make the call reject.
   *
   * @throws `PropagationError` inside a scope, and `StoredFormatError` if `migrate()` has not been run.
   */
  recover(
    this: void,
    options?: {
      /** Takes only the runs that have not moved for this many milliseconds. Default: 0, which takes all. */
      readonly olderThanMs?: number | undefined
    },
  ): Promise<SagaRecovery>

  /**
   * Deletes the records of old finished runs, and resolves to how many. `run` with one of their ids would then start
   * anew.
   *
   * @throws `PropagationError` inside a scope, and `StoredFormatError` if `migrate()` has not been run.
   */
  purge(
    this: void,
    options: {
      /** How many milliseconds ago a run must have ended. */
      readonly olderThanMs: number
    },
  ): Promise<number>
}

/** What {@link Saga.recover} did, by id. */
export interface SagaRecovery {
  /** The ids of the runs that have now completed. */
  readonly completed: string[]
  /** The ids of the runs that failed, and have now been undone. */
  readonly compensated: string[]
  /** The runs that still cannot go on, each with its error. The next call tries them again. */
  readonly unfinished: { readonly id: string; readonly error: unknown }[]
}

/** How many runs `recover` works on at once, so that a slow one does not hold up the rest. */
const RECOVERERS = 4
/** A chain of causes may be a circle. */
const MAX_CAUSES = 10

const recoverOptions = z.strictObject({ olderThanMs: age.default(0) })
const purgeOptions = z.strictObject({ olderThanMs: age })

/**
 * Defines a saga: steps that commit one by one, each with an optional `compensate` that undoes it if a later step
 * fails. Progress is stored in the database, so a run survives a crash. Define it the same way in every process, and
 * call `migrate()` on it once.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, or if the definition is malformed.
 * @throws `LimitExceededError` if its name is over 255 bytes.
 * @throws `UnsupportedError` if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const checkout = defineSaga<Order>(txm, {
 *   name: 'checkout',
 *   steps: [
 *     { name: 'reserve', run: ({ input }) => reserve(input), compensate: ({ input }) => release(input) },
 *     { name: 'charge', external: true, run: ({ input, idempotencyKey }) => charge(input, idempotencyKey) },
 *   ],
 * })
 * await checkout.run(order.id, order)
 */
export function defineSaga<Input = unknown, Results = Record<string, unknown>>(
  txm: TransactionManager,
  definition: SagaDefinition<Input, NoInfer<Results>>,
): Saga<Input, Results> {
  const tables = new Tables(txm, 'saga')
  const { name, steps } = checkDefinition(definition)
  const store = new SagaStore(tables, name, steps)
  const inScope = tables.scope(`saga ${name}`, { retry: true })
  const inBriefScope = tables.scope(`saga ${name}`)
  const scoped = steps.map((step) => ({
    ...step,
    inScope: scopeOf(txm, { name: `${name}: ${step.name}`, ...step.options, ...OWN_TRANSACTION }),
  }))
  const plan: Plan = { txm, name, steps: scoped, store, inScope, inBriefScope }
  /** Callers in this process share one execution, which spares outside services a second call. */
  const underWay = new Map<string, Promise<unknown>>()

  function finish(record: SagaRecord): Promise<unknown> {
    const { id } = record
    const finishing = underWay.get(id) ?? new Execution(plan, record).finish().finally(() => underWay.delete(id))
    underWay.set(id, finishing)
    return finishing
  }

  async function checkReady(method: string): Promise<void> {
    if (tables.engine.router.scope()) {
      throw new PropagationError(
        `${method}() of saga "${name}" commits step by step, so it cannot be part of a scope. ` +
          'Call it outside, in txm.afterCommit() or under txm.detach().',
      )
    }
    await tables.checkFormat()
  }

  async function recoverOne(id: string, recovery: SagaRecovery, budget: HeapBudget): Promise<void> {
    const read = (): Promise<SagaRecord> => inBriefScope(() => store.lock(id))
    try {
      let record = await read()
      while (budget.isFull) {
        await budget.eased()
        // Another process may have moved it meanwhile.
        record = await read()
      }
      await budget.during(decodedBytesOf(record), () => finish(record))
      recovery.completed.push(id)
    } catch (error) {
      if (error instanceof SagaFailedError && error.compensated) recovery.compensated.push(id)
      else recovery.unfinished.push({ id, error: withoutFrames(error) })
    }
  }

  return {
    migrate: () => tables.migrate(),

    async run(id, input) {
      checkNameSize(check(storableName, id, 'id'), "A saga's id")
      const encoded = encodeWithinLimit(input, `The input of saga "${name}"`)
      await checkReady('run')
      const record = await untilKnown(inScope, () => store.insertIfNew(id, encoded).then(() => store.lock(id)))
      if (record.input !== encoded && !isDeepStrictEqual(decodeValue(record.input), decodeValue(encoded))) {
        const message = `Saga "${name}" has already been run with the id ${JSON.stringify(id)} and another input. Use a new id.`
        throw Object.assign(new IdempotencyMismatchError(name), { message })
      }
      return (await finish(record)) as Results
    },

    async recover(options = {}) {
      const { olderThanMs } = check(recoverOptions, options, 'options')
      await checkReady('recover')
      const recovery: SagaRecovery = { completed: [], compensated: [], unfinished: [] }
      const ids = store.unfinished(olderThanMs)
      const budget = new HeapBudget()
      const recoverers = Array.from({ length: RECOVERERS }, async () => {
        for await (const id of ids) await recoverOne(id, recovery, budget)
      })
      await Promise.allSettled(recoverers)
      await Promise.all(recoverers)
      return recovery
    },

    async purge(options) {
      const { olderThanMs } = check(purgeOptions, options, 'options')
      await checkReady('purge')
      let total = 0
      for (;;) {
        const count = await inBriefScope(() => store.purgeSome(olderThanMs))
        if (count === 0) return total
        total += count
      }
    },
  }
}

/** What a step's context takes in the heap. */
function decodedBytesOf({ input, progress }: SagaRecord): number {
  return [input, ...progress.results.values()].reduce((sum, text) => sum + decodedBytes(text), 0)
}

/**
 * Until an error's stack is first read, V8 keeps the objects that its frames ran on, and with them a run's input and
 * results. A long list of errors would hold every run in memory.
 */
function withoutFrames(error: unknown, depth = 0): unknown {
  if (!isError(error) || depth > MAX_CAUSES) return error
  void error.stack
  withoutFrames(error.cause, depth + 1)
  if (error instanceof SagaFailedError) withoutFrames(error.compensationError, depth + 1)
  return error
}

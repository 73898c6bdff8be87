import { isDeepStrictEqual } from 'node:util'
import { IdempotencyMismatchError, PropagationError, type TransactionManager } from 'txscope'
import { check, decodeValue } from 'txscope/driver'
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

/** Steps that all happen, or are all undone. Its methods need no `this`, and refuse to run inside a scope. */
export interface Saga<Input = unknown, Results = Record<string, unknown>> {
  /** Creates or upgrades the table that all sagas share. Any number of processes may call it at once. */
  migrate(this: void): Promise<void>

  /**
   * Resolves to the results by step name, or compensates in reverse and rejects with `SagaFailedError`. After
   * `SagaInterruptedError` it is still under way. The same `id` again goes on from there, and gives the same outcome.
   */
  run(this: void, id: string, input: Input): Promise<Results>

  /** Goes on with every unfinished run, or with those that have not moved for `olderThanMs`. */
  recover(this: void, options?: { readonly olderThanMs?: number | undefined }): Promise<SagaRecovery>

  /** Deletes the runs that ended so long ago, and resolves to how many. Their ids would then run anew. */
  purge(this: void, options: { readonly olderThanMs: number }): Promise<number>
}

/** What {@link Saga.recover} did, by id. */
export interface SagaRecovery {
  readonly completed: string[]
  readonly compensated: string[]
  /** These are kept for the next call. */
  readonly unfinished: { readonly id: string; readonly error: unknown }[]
}

/** How many runs `recover` works on at once, so that a slow one does not hold up the rest. */
const RECOVERERS = 4
/** A chain of causes may be a circle. */
const MAX_CAUSES = 10

const recoverOptions = z.strictObject({ olderThanMs: age.default(0) })
const purgeOptions = z.strictObject({ olderThanMs: age })

/**
 * Defines a saga. Define it the same way in every process.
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
  if (!(error instanceof Error) || depth > MAX_CAUSES) return error
  void error.stack
  withoutFrames(error.cause, depth + 1)
  if (error instanceof SagaFailedError) withoutFrames(error.compensationError, depth + 1)
  return error
}

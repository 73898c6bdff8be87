import { createHash } from 'node:crypto'
import { CommitUnknownError, RetriesExhaustedError, type Transaction, type TransactionManager } from 'txscope'
import { decodeValue } from 'txscope/driver'
import { encodeWithinLimit } from '../size-limits.js'
import { SagaFailedError, SagaInterruptedError } from '../errors.js'
import { describe } from '../report.js'
import type { InScope } from '../scope-options.js'
import type { CheckedStep, StepContext } from './definition.js'
import { errorOf, resultsOf, withFailure, withLastUndone, withResult, withStanding, type Progress } from './progress.js'
import { refusalOf } from './refusal.js'
import { isFinished, type SagaRecord, type SagaStore } from './saga-store.js'

/** A step, with the way into its scope. */
export interface Step extends CheckedStep {
  readonly inScope: InScope
}

/** What all runs of one saga share. */
export interface Plan {
  readonly txm: TransactionManager
  readonly name: string
  readonly steps: readonly Step[]
  readonly store: SagaStore
  /** For the bookkeeping that moves a run on. Like a step's scope, it waits for a server that is away. */
  readonly inScope: InScope
  /**
   * For all other bookkeeping. It does not wait for the server, so a run that has waited once reports its failure soon.
   */
  readonly inBriefScope: InScope
}

const MAX_LOST_COMMITS = 3
const TRANSIENT = new Set(['connection', 'serialization', 'deadlock'])

/**
 * Runs `work` in a scope, and again if the answer to its COMMIT was lost. It must lock the saga's row, and do only what
 * that shows to be missing.
 */
export async function untilKnown<T>(inScope: InScope, work: () => Promise<T>): Promise<T> {
  for (let lost = 1; ; lost++) {
    let hasReturned = false
    try {
      return await inScope(async () => {
        hasReturned = false
        const value = await work()
        hasReturned = true
        return value
      })
    } catch (error) {
      // A step that ends the transaction itself gets the same error, and may have committed without its progress.
      if (!(error instanceof CommitUnknownError) || !hasReturned || lost === MAX_LOST_COMMITS) throw error
    }
  }
}

/**
 * Takes one run of a saga to its end. It owns nothing: each move locks the row and is made only if nobody else has
 * moved first, so any number of processes may be doing the same.
 */
export class Execution {
  readonly #plan: Plan
  readonly #label: string
  #record: SagaRecord
  /** The error that failed the saga, if it was met here. */
  #thrown: { readonly step: string; readonly error: unknown } | undefined

  constructor(plan: Plan, record: SagaRecord) {
    this.#plan = plan
    this.#record = record
    this.#label = `Saga ${JSON.stringify(plan.name)} with id ${JSON.stringify(record.id)}`
  }

  /** Resolves to the results, or rejects with `SagaFailedError` or `SagaInterruptedError`. */
  async finish(): Promise<Record<string, unknown>> {
    let stuck: { error: unknown } | undefined
    while (!stuck && !isFinished(this.#record.state)) {
      const refusal = refusalOf(this.#record.progress, this.#plan.steps)
      if (refusal) {
        stuck = { error: refusal }
        break
      }
      try {
        await (this.#record.state === 'running' ? this.#goForward() : this.#goBack())
      } catch (error) {
        if (!(await this.#wasOvertaken(error))) stuck = { error }
      }
    }
    const { failure } = this.#record.progress
    if (failure) {
      const cause = this.#thrown?.step === failure.step ? this.#thrown.error : errorOf(failure)
      throw new SagaFailedError(this.#label, failure.step, cause, stuck)
    }
    if (stuck) throw new SagaInterruptedError(this.#label, stuck.error)
    return resultsOf(this.#record.progress)
  }

  async #goForward(): Promise<void> {
    const { steps, inScope } = this.#plan
    const { standing } = this.#record.progress
    const step = steps[standing.length]
    // A run without a plan, whose remaining steps have been taken out of the definition.
    if (!step) return this.#move(inScope, async (progress) => progress)
    return step.external ? this.#runExternal(step) : this.#runLocal(step)
  }

  async #runLocal(step: Step): Promise<void> {
    let hasRun = false
    let isSaved = false
    const inScope: InScope = (work) =>
      step.inScope(async () => {
        hasRun = false
        isSaved = false
        const record = await work()
        isSaved = true
        return record
      })
    try {
      await this.#move(inScope, async (progress) => {
        hasRun = true
        const result = await this.#joined(step, (tx) => step.run(this.#context(step, 'run'), tx))
        return withResult(progress, step.name, encodeResult(step, result))
      })
    } catch (error) {
      // A COMMIT whose answer was lost, or a transient error, is no reason to undo the saga.
      if (!hasRun || (isSaved && error instanceof CommitUnknownError) || this.#isTransient(error)) throw error
      this.#thrown = { step: step.name, error }
      await this.#move(this.#plan.inScope, async (progress) => withFailure(progress, step.name, error))
    }
  }

  async #runExternal(step: Step): Promise<void> {
    const { store, inScope } = this.#plan
    const { id, revision } = this.#record
    let apply: (progress: Progress) => Progress
    try {
      const result = encodeResult(step, await step.run(this.#context(step, 'run')))
      apply = (progress) => withResult(progress, step.name, result)
    } catch (error) {
      // A call that timed out may have taken effect, so a failed external step counts as done and is compensated.
      this.#thrown = { step: step.name, error }
      apply = (progress) => withFailure(withStanding(progress, step.name), step.name, error)
    }
    const note = async (): Promise<SagaRecord> => {
      const current = await store.lock(id)
      // If another process has begun to undo the saga, this call may have come after the step's compensation. Recording
      // the step makes the compensation run again.
      const counts = current.revision === revision || current.progress.failure
      return counts ? store.save(current, apply(current.progress)) : current
    }
    this.#record = await untilKnown(inScope, note)
  }

  async #goBack(): Promise<void> {
    const { steps, inScope } = this.#plan
    const name = this.#record.progress.standing.at(-1) as string
    const step = steps.find((step) => step.name === name) as Step
    const compensate = (tx?: Transaction): unknown =>
      step.compensate?.({ ...this.#context(step, 'compensate'), runKey: this.#keyOf(step, 'run') }, tx)

    if (step.external) await compensate()
    await this.#move(step.external ? inScope : step.inScope, async (progress) => {
      if (!step.external) await this.#joined(step, compensate)
      return withLastUndone(progress)
    })
  }

  /** Commits `change` together with the progress that it returns, unless the row has moved on. Either way it reads the row. */
  async #move(inScope: InScope, change: (progress: Progress) => Promise<Progress>): Promise<void> {
    const { store } = this.#plan
    const { id, revision } = this.#record
    const isStep = inScope !== this.#plan.inScope
    const move = async (): Promise<SagaRecord> => {
      const current = await store.lock(id)
      return current.revision === revision ? store.save(current, await change(current.progress), isStep) : current
    }
    this.#record = await untilKnown(inScope, move)
  }

  /**
   * Runs a step in a joined scope, where `setRollbackOnly` is a failure. In the outermost scope it would silently undo
   * the move.
   */
  #joined(step: Step, fn: (tx: Transaction) => unknown): Promise<unknown> {
    return this.#plan.txm.run({ name: `${this.#plan.name}: ${step.name}`, propagation: 'mandatory' }, fn)
  }

  /** Whether the row has moved on in spite of `error`. If it has not, the error is noted there. */
  async #wasOvertaken(error: unknown): Promise<boolean> {
    const { store, inBriefScope } = this.#plan
    const { id, revision } = this.#record
    try {
      this.#record = await inBriefScope(async () => {
        const current = await store.lock(id)
        if (current.revision === revision) await store.noteError(id, describe(error))
        return current
      })
    } catch {
      // The caller hears of the first error.
    }
    return this.#record.revision !== revision
  }

  #isTransient(error: unknown): boolean {
    return error instanceof RetriesExhaustedError || TRANSIENT.has(this.#plan.txm.classify(error))
  }

  /** A step's context holds fresh copies, so that steps share nothing that a crash would lose. */
  #context(step: Step, call: 'run' | 'compensate'): StepContext {
    const { id, input, progress } = this.#record
    return { id, input: decodeValue(input), results: resultsOf(progress), idempotencyKey: this.#keyOf(step, call) }
  }

  /** Part of the format: a run that an earlier release began must keep its keys. */
  #keyOf(step: Step, call: 'run' | 'compensate'): string {
    return createHash('sha256')
      .update(JSON.stringify([this.#plan.name, this.#record.id, step.name, call]))
      .digest('hex')
  }
}

function encodeResult(step: Step, result: unknown): string {
  return encodeWithinLimit(result, `The result of step "${step.name}"`)
}

import type { Transaction } from 'txscope'
import { check } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, storableName } from '../schemas.js'
import { checkNameSize } from '../size-limits.js'
import { workOptions, type WorkOptions } from '../scope-options.js'

/** What a step's `run` gets. It is read from the database, so it is the same after a crash. */
export interface StepContext<Input = unknown, Results = Record<string, unknown>> {
  /** The id that was given to `saga.run`. */
  readonly id: string
  /** A copy of the input that was given to `saga.run`. */
  readonly input: Input
  /** What the steps so far have returned, by name. */
  readonly results: Partial<Results>
  /**
   * Pass this to an outside service, so that it can recognise a repeated request. It is the same each time that this
   * step's `run` (or `compensate`) is tried for this id, and differs for every other call.
   */
  readonly idempotencyKey: string
}

/** What a step's `compensate` gets. */
export interface CompensationContext<Input = unknown, Results = Record<string, unknown>> extends StepContext<
  Input,
  Results
> {
  /** The `idempotencyKey` that the step's `run` had. */
  readonly runKey: string
}

/**
 * A step that works in the manager's own database. It commits together with the saga's progress, so it takes effect
 * exactly once. So does its compensation.
 */
export interface LocalStep<Input, Results, Name extends keyof Results> {
  /** The step's name, which is unique in the saga. Its result is stored under it. */
  readonly name: Name
  /** Leave it out for a step in this database. */
  readonly external?: false | undefined
  /** Scope options for `run` and `compensate`, such as `isolation` and `timeoutMs`. Default: the manager's. */
  readonly options?: WorkOptions | undefined
  /**
   * Does the step's work in a transaction. What it returns is stored, up to 1 MiB. If it throws, the saga is undone.
   */
  readonly run: (context: StepContext<Input, Results>, tx: Transaction) => Results[Name] | PromiseLike<Results[Name]>
  /** Undoes the step, in a transaction, after a later step has failed. Default: nothing is undone. */
  readonly compensate?: ((context: CompensationContext<Input, Results>, tx: Transaction) => unknown) | undefined
}

/**
 * A step that calls an outside service. It runs outside any scope, and may run more than once, as may its compensation.
 */
export interface ExternalStep<Input, Results, Name extends keyof Results> {
  /** The step's name, which is unique in the saga. Its result is stored under it. */
  readonly name: Name
  /** Marks the step as one that calls an outside service. */
  readonly external: true
  /** Does the step's work. What it returns is stored, up to 1 MiB. If it throws, the saga is undone. */
  readonly run: (context: StepContext<Input, Results>) => Results[Name] | PromiseLike<Results[Name]>
  /**
   * Undoes the step after a later one has failed. It is also called if this step's own `run` threw, because the service
   * may have acted all the same. `results` then has nothing for this step.
   */
  readonly compensate?: ((context: CompensationContext<Input, Results>) => unknown) | undefined
}

/** One step of a saga. */
export type SagaStep<Input = unknown, Results = Record<string, unknown>> = {
  [Name in keyof Results & string]: LocalStep<Input, Results, Name> | ExternalStep<Input, Results, Name>
}[keyof Results & string]

/** What {@link defineSaga} takes. The names are stored with each run, so keep them while any is unfinished. */
export interface SagaDefinition<Input = unknown, Results = Record<string, unknown>> {
  /** Tells this saga's runs from those of other sagas. At most 255 bytes. */
  readonly name: string
  /** The steps, in the order in which they run. There must be at least one. */
  readonly steps: readonly SagaStep<Input, Results>[]
}

const step = z
  .strictObject({
    name: storableName,
    external: z.boolean().default(false),
    options: workOptions,
    run: functionSchema<(context: StepContext, tx?: Transaction) => unknown>(),
    compensate: functionSchema<(context: CompensationContext, tx?: Transaction) => unknown>().optional(),
  })
  .refine(
    ({ external, options }) => !external || Object.keys(options).length === 0,
    'an external step runs in no scope, so it takes no options',
  )

const schema = z.strictObject({
  name: storableName,
  steps: z
    .array(step)
    .min(1)
    .refine((steps) => new Set(steps.map(({ name }) => name)).size === steps.length, 'expected each name only once'),
})

export type CheckedStep = z.output<typeof step>

export function checkDefinition(definition: unknown): z.output<typeof schema> {
  const checked = check(schema, definition, 'saga')
  checkNameSize(checked.name, "A saga's name")
  return checked
}

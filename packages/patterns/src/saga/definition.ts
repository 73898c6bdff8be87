import type { Transaction } from 'txscope'
import { check } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, storableName } from '../schemas.js'
import { checkNameSize } from '../size-limits.js'
import { workOptions, type WorkOptions } from '../scope-options.js'

/** What a step's `run` gets. It is read from the database, so it is the same after a crash. */
export interface StepContext<Input = unknown, Results = Record<string, unknown>> {
  readonly id: string
  readonly input: Input
  /** What the steps so far have returned, by name. */
  readonly results: Partial<Results>
  /** The same in every try of this call, in any process, and in no other call. Pass it to the outside service. */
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

/** A step in this database. It commits together with the saga's progress, so exactly once, and so does its compensation. */
export interface LocalStep<Input, Results, Name extends keyof Results> {
  readonly name: Name
  readonly external?: false | undefined
  /** For the scopes of `run` and `compensate`: `isolation`, `timeoutMs` and so on. */
  readonly options?: WorkOptions | undefined
  readonly run: (context: StepContext<Input, Results>, tx: Transaction) => Results[Name] | PromiseLike<Results[Name]>
  readonly compensate?: ((context: CompensationContext<Input, Results>, tx: Transaction) => unknown) | undefined
}

/** A step elsewhere. It runs outside any scope and at least once, and so does its compensation. */
export interface ExternalStep<Input, Results, Name extends keyof Results> {
  readonly name: Name
  readonly external: true
  readonly run: (context: StepContext<Input, Results>) => Results[Name] | PromiseLike<Results[Name]>
  /** Also called if this step's own `run` threw, which does not prove that it did nothing. It then has no result. */
  readonly compensate?: ((context: CompensationContext<Input, Results>) => unknown) | undefined
}

/** One step of a saga. */
export type SagaStep<Input = unknown, Results = Record<string, unknown>> = {
  [Name in keyof Results & string]: LocalStep<Input, Results, Name> | ExternalStep<Input, Results, Name>
}[keyof Results & string]

/** What {@link defineSaga} takes. The names are stored with each run, so keep them while any is unfinished. */
export interface SagaDefinition<Input = unknown, Results = Record<string, unknown>> {
  readonly name: string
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

import { check, MAX_TIMER_MS, optionErrors } from 'txscope/driver'
import * as z from 'zod'
import { Schedule } from './schedule.js'

/** A function whose statements are interleaved with the others'. */
export type ActorFunction = () => unknown

/** How each actor ended, as `Promise.allSettled` would say. */
export type Outcomes<Actors extends readonly ActorFunction[]> = {
  -readonly [Index in keyof Actors]: PromiseSettledResult<Awaited<ReturnType<Actors[Index]>>>
}

/** Options of `explore`. */
export interface ExploreOptions<Actors extends readonly ActorFunction[] = readonly ActorFunction[]> {
  /** Puts the database into the same state before each schedule. */
  readonly setup?: (() => unknown) | undefined
  /** Called A, B, C … in a schedule. One that throws is no violation: the invariant is told, and decides. */
  readonly actors: Actors
  /** Runs after each schedule, and throws or returns `false` if the result is wrong. Without it, only deadlocks count. */
  readonly invariant?: ((outcomes: Outcomes<Actors>) => unknown) | undefined
  /** Default: 1,000. */
  readonly maxSchedules?: number | undefined
  /** How long an actor or a statement may take to come to its next step. Default: 10,000. */
  readonly stepTimeoutMs?: number | undefined
  /** Runs this schedule alone, as far as the actors can follow it. */
  readonly replay?: Schedule | string | undefined
}

const MAX_ACTORS = 26

const aFunction = z.custom((value) => typeof value === 'function', 'expected a function')

const schema = z.strictObject(
  {
    setup: aFunction.optional(),
    actors: z.custom(
      areActors,
      `must be an array of 1 to ${MAX_ACTORS} functions, such as [() => book(1), () => book(2)]`,
    ),
    invariant: aFunction.optional(),
    maxSchedules: z.custom(isCount, 'must be a whole number from 1, or Infinity').optional(),
    stepTimeoutMs: z.number().positive().max(MAX_TIMER_MS).optional(),
    replay: z.custom(isSchedule, "must be a violation's schedule, or its order, such as 'ABBA'").optional(),
  } satisfies Record<keyof ExploreOptions, z.ZodType>,
  optionErrors,
)

export function checkExploreOptions(options: unknown): void {
  check(schema, options, 'explore(): options')
}

function areActors(value: unknown): boolean {
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_ACTORS) return false
  // Spread first, because `every` skips the holes of a sparse array.
  return [...(value as unknown[])].every((actor) => typeof actor === 'function')
}

function isCount(value: unknown): boolean {
  return value === Infinity || (Number.isInteger(value) && (value as number) >= 1)
}

function isSchedule(value: unknown): boolean {
  return value instanceof Schedule || (typeof value === 'string' && /^(?:[A-Z]\d*)+$/.test(value))
}

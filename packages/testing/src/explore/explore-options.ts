import { check, MAX_TIMER_MS, optionErrors } from 'txscope/driver'
import * as z from 'zod'
import { Schedule } from './schedule.js'

/** One of the functions that `explore` runs side by side, such as `() => book('Ann')`. */
export type ActorFunction = () => unknown

/** How each actor ended, as `Promise.allSettled` would say. */
export type Outcomes<Actors extends readonly ActorFunction[]> = {
  -readonly [Index in keyof Actors]: PromiseSettledResult<Awaited<ReturnType<Actors[Index]>>>
}

/** Options of `explore`. */
export interface ExploreOptions<Actors extends readonly ActorFunction[] = readonly ActorFunction[]> {
  /** Resets the database before each schedule. A schedule is one order in which the actors send their statements. */
  readonly setup?: (() => unknown) | undefined
  /**
   * The 1 to 26 functions to run side by side. A schedule calls them A, B, C and so on. An actor that throws is not a
   * violation by itself: `invariant` gets each outcome, and decides.
   */
  readonly actors: Actors
  /** Runs after each schedule, and throws or returns `false` if the result is wrong. Without it, only deadlocks count. */
  readonly invariant?: ((outcomes: Outcomes<Actors>) => unknown) | undefined
  /** How many schedules to try at most. It may be `Infinity`. Default: 1,000. */
  readonly maxSchedules?: number | undefined
  /** How many milliseconds an actor may take to send its next statement, or a statement to answer. Default: 10,000. */
  readonly stepTimeoutMs?: number | undefined
  /**
   * Runs only this schedule, as far as the actors can follow it. Pass a violation's `schedule`, or its order, such as
   * `'ABBA'`.
   */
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

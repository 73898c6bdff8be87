import { MAX_TIMER_MS } from 'txscope/driver'
import * as z from 'zod'

/** A lone surrogate would be stored as U+FFFD, so two different names could become one. */
export const storableName = z
  .string()
  .regex(/^[^\0\p{Surrogate}]+$/u, 'expected a string that is not empty and has no NUL or lone surrogate')

/** A duration. It must be a whole number, because some durations are written into SQL. */
export const milliseconds = z.number().positive().max(MAX_TIMER_MS).int()

/** An age by the database's clock. Nothing is older than the cap, which every database can subtract. */
export const age = z
  .number()
  .min(0)
  .transform((ms) => Math.min(Math.ceil(ms), 1e14))

/** Accepts any function, and leaves it as it is. `z.function` would put a wrapper in its place. */
export function functionSchema<Fn>(): z.ZodType<Fn> {
  return z.custom<Fn>((value) => typeof value === 'function', 'expected a function')
}

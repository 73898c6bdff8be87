import { inspect } from 'node:util'
import { InvalidOptionsError } from 'txscope'

/** What one option may be. */
export interface Rule {
  readonly expected: string
  readonly test: (value: unknown) => boolean
}

const LONGEST_TIMER_MS = 2 ** 31 - 1

export const aFunction: Rule = { expected: 'a function', test: (value) => typeof value === 'function' }

export const positiveNumber: Rule = {
  expected: `a number above 0 and up to ${LONGEST_TIMER_MS}`,
  test: (value) => typeof value === 'number' && value > 0 && value <= LONGEST_TIMER_MS,
}

export function optional({ expected, test }: Rule): Rule {
  return { expected, test: (value) => value === undefined || test(value) }
}

/** Throws an `InvalidOptionsError` that names the first unknown key or bad value. */
export function checkOptions(caller: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  const refuse = (what: string, expected: string, value: unknown): never => {
    throw new InvalidOptionsError(`${caller}: ${what} must be ${expected}, not ${inspect(value, { depth: 0 })}.`)
  }
  if (typeof options !== 'object' || options === null) return refuse('options', 'an object', options)
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(rules, key))
  if (unknown !== undefined) {
    throw new InvalidOptionsError(
      `${caller} has no option ${JSON.stringify(unknown)}. It takes ${Object.keys(rules).join(', ')}.`,
    )
  }
  for (const [key, { expected, test }] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[key]
    if (!test(value)) refuse(`options.${key}`, expected, value)
  }
}

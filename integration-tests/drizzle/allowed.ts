import { differences } from '../orms/differential/differences.js'
import type { Allowance, Observation } from '../orms/differential/same-behaviour.js'
import type { Block } from './program.js'

/** Noted when the outermost function catches a statement's error on PostgreSQL, which has aborted its transaction. */
export const SWALLOWED = 'swallowed an error'

export const allowed: Allowance<Block>[] = [
  {
    // PostgreSQL answers such a COMMIT with ROLLBACK, and Drizzle resolves all the same.
    name: differences.swallowedError,
    apply(own, scoped) {
      if (!own.notes.includes(SWALLOWED) || !('error' in scoped.outcome)) return [own, scoped]
      const rest = (seen: Observation): Observation => ({ ...seen, outcome: { value: undefined }, once: [] })
      return [rest(own), rest(scoped)]
    },
  },
]

import { differences } from '../orms/differential/differences.js'
import type { Program } from '../orms/differential/nested-programs.js'
import type { Allowance } from '../orms/differential/same-behaviour.js'

/** Where Kysely behaves otherwise in a scope than in its own transaction. */
export const allowed: readonly Allowance<Program>[] = [
  {
    name: differences.swallowedError,
    apply(own, scoped) {
      const isAborted = 'error' in own.outcome && own.outcome.error === 'AbortedTransactionError'
      return [isAborted ? { ...own, outcome: { error: 'RollbackOnlyError' } } : own, scoped]
    },
  },
]

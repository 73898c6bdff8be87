import { isDeepStrictEqual } from 'node:util'
import { differences } from '../orms/differential/differences.js'
import type { Allowance, Observation } from '../orms/differential/same-behaviour.js'
import type { Program } from './programs.js'

const ROLLBACK_ONLY = { name: 'RollbackOnlyError', code: 'TXSCOPE_ROLLBACK_ONLY' }

/** Where TypeORM behaves otherwise in a scope than in its own transaction. */
export const allowed: readonly Allowance<Program>[] = [
  {
    // TypeORM resolves, and tells its subscribers of a commit, though the server has rolled back.
    name: differences.swallowedError,
    apply(own, scoped) {
      const isRefused = isDeepStrictEqual(scoped.outcome, { error: ROLLBACK_ONLY }) && 'value' in own.outcome
      if (!isRefused) return [own, scoped]
      return [withoutLastCommit({ ...own, outcome: scoped.outcome, once: [] }), withoutLastCommit(scoped)]
    },
  },
  {
    name: differences.moreTransactions,
    apply(own, scoped, program) {
      const usesRoot = JSON.stringify(program.steps).includes('"usesRoot":true')
      const apart = ({ notes, once, ...rest }: Observation): Observation => ({
        ...rest,
        notes: usesRoot ? notes.filter((note) => note !== 'start' && note !== 'before commit') : notes,
        once: once.toSorted(),
      })
      return [apart(own), apart(scoped)]
    },
  },
]

function withoutLastCommit(observation: Observation): Observation {
  const { notes } = observation
  return { ...observation, notes: notes.at(-1) === 'before commit' ? notes.slice(0, -1) : notes }
}

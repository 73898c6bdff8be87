import { differences } from '../orms/differential/differences.js'
import type { Allowance, Observation } from '../orms/differential/same-behaviour.js'
import type { Program } from './programs.js'

/** Every way in which Sequelize may behave otherwise in a scope than in its own transaction. */
export const allowed: readonly Allowance<Program>[] = [
  {
    // Sequelize runs them as the savepoint ends, and so also for work that is rolled back later.
    name: differences.nestedHooks,
    apply(own, scoped) {
      const { marks } = own.stored as { marks: unknown[] }
      return [inAnyOrder({ ...own, once: own.once.filter((id) => marks.includes(id)) }), inAnyOrder(scoped)]
    },
  },
]

function inAnyOrder(observation: Observation): Observation {
  return { ...observation, once: [...observation.once].sort() }
}

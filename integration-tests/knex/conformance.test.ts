import { scopedKnex } from '@txscope/knex'
import knex from 'knex'
import olderKnex from 'knex-3.2'
import { beforeEach, describe, type TestContext } from 'vitest'
import { knexOrm } from '../orms/clients/knex.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { quiet, useTargets, type KnexTarget } from './targets.js'

/** Of the cases that ask for several connections, those whose transactions may take turns. */
const TAKE_TURNS = /100 scopes|take turns|starts up/

/** `target`, on which the cases that SQLite cannot run are skipped. */
function withOneWriter(target: KnexTarget): KnexTarget {
  let current: TestContext
  beforeEach((context) => {
    current = context
    context.skip(context.task.name.includes('isolation'), 'SQLite has one level of isolation.')
  })
  return {
    ...target,
    createManager(poolSize) {
      current.skip(poolSize > 1 && !TAKE_TURNS.test(current.task.name), 'SQLite has one writer at a time.')
      return target.createManager(poolSize)
    },
  }
}

for (const target of await useTargets()) {
  describe.skipIf(target.isMissing)(target.title, () => {
    const versions = target.system === 'postgresql' ? { '3.3': knex, '3.2': olderKnex } : { '3.3': knex }
    const suited = target.system === 'sqlite' ? withOneWriter(target) : target
    for (const [version, create] of Object.entries(versions)) {
      const open = (txm) => {
        const db = scopedKnex(txm, (options) => create({ ...quiet, ...options }))
        // On SQLite, the result of raw SQL is the rows themselves.
        return target.system === 'sqlite' ? { ...knexOrm(db), raw: (sql) => db.raw(sql) } : knexOrm(db)
      }
      describeConformance({ name: `Knex ${version}`, open, seesTransactions: true }, suited)
    }
  })
}

import knex from 'knex'
import { describe, test } from 'vitest'
import { entriesSql } from '../orms/conformance/target.js'
import { expectSameBehaviour, type Subject } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { describeError, play, programs, type Program } from './programs.js'
import { open, quiet, useTargets } from './targets.js'

for (const target of await useTargets()) {
  describe.skipIf(target.isMissing)(target.title, () => {
    test("a program behaves in a scope as in Knex's own transaction", async () => {
      const { database } = target
      await database.query(entriesSql)
      const { txm, db } = open(target)
      const plain = knex({ ...quiet, ...target.plainConfig() })
      const subject: Subject<Program> = {
        txm,
        reset: () => database.query('delete from entries; insert into entries (id, amount) values (1, 1), (2, 2)'),
        stored: () => database.column('select id * 1000 + amount from entries order by id'),
        play: (program, mode, trace, inScope) =>
          mode === 'own'
            ? plain.transaction((trx) => play(trx, program, trace))
            : inScope(() => play(db, program, trace)),
        describeError,
      }
      await expectSameBehaviour(subject, programs, { runs: 40, allowed }).finally(() => plain.destroy())
    })
  })
}

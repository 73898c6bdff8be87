import knex from 'knex'
import { describe, test } from 'vitest'
import { entriesSql } from '../orms/conformance/target.js'
import { expectSameWhenBuffered, type Crate } from '../orms/differential/buffered-programs.js'
import { expectSameBehaviour, type Subject } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { describeError, play, programs, type Program } from './programs.js'
import { open, quiet, useTargets } from './targets.js'

function rowOf({ isOpen, packedAt, contents, ...crate }: Crate): object {
  return { ...crate, is_open: isOpen, packed_at: packedAt, contents: JSON.stringify(contents) }
}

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

    test(
      "a program that buffers Knex's queries does what it does awaited in Knex's own transaction",
      { timeout: 300_000 },
      async () => {
        const { txm, db } = open(target)
        const plain = knex({ ...quiet, ...target.plainConfig() })
        await expectSameWhenBuffered({
          txm,
          root: db,
          plain,
          writes: {
            insert: (client, crate) => client('crates').insert(rowOf(crate)),
            lighten: (client, { id, weight }) =>
              client.raw('update ?? set weight = weight - ? where id = ?', ['crates', weight, id]),
            replace: (client, crate) => client('crates').insert(rowOf(crate)).onConflict('id').merge(),
            remove: (client, { id }) =>
              client('crates')
                .whereIn('id', [id, id + 1])
                .del(),
          },
          execute: async (query) => await query,
          read: async (client) => await client('crates').orderBy('id'),
          transaction: (client, fn) => client.transaction(fn),
          query: (sql) =>
            plain.raw(sql).then((result) => result.rows ?? (target.system === 'mysql' ? result[0] : result)),
        }).finally(() => plain.destroy())
      },
    )
  })
}

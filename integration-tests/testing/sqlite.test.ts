import { expect, test } from 'vitest'
import { createSqliteManager, useSqlite } from '#support/sqlite'
import { describeRollback } from './describe-rollback.js'

const database = useSqlite()
const { isolated } = describeRollback(database, () => createSqliteManager(database))

test('a read-only scope cannot write, but the next one can', () =>
  isolated(async ({ txm, note, notes }) => {
    expect(txm.classify(await txm.run({ readOnly: true }, () => note(1)).catch((error) => error))).toBe('read-only')
    await note(2)
    expect(await notes()).toEqual([2])
  }))

test("a trigger's END is not taken for a COMMIT", async () => {
  await isolated(({ outside }) => outside('create trigger made after insert on notes begin select 1; end'))
  expect(await database.column("select name from sqlite_master where type = 'trigger'")).toEqual([])
})

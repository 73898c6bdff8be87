import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { createSqliteManager, sqliteLibraries, useSqlite } from '#support/sqlite'

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title('the SQLite harness'), () => {
    const database = useSqlite({ library })

    test('lets a scope of this process commit before it writes', async () => {
      await database.exec('create table notes (id integer)')
      const [written, go] = [latch(), latch()]
      const scope = createSqliteManager(database).run(async (tx) => {
        await tx.query('insert into notes values (1)')
        written.open()
        await go.opened
      })
      await written.opened
      const outside = database.exec('insert into notes values (2)')
      go.open()
      await Promise.all([scope, outside])
      expect(await database.column('select id from notes order by rowid')).toEqual([1, 2])
    })
  })
}

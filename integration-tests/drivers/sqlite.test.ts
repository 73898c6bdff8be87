import { sqliteLibraries, useSqlite } from '#support/sqlite'
import { sqliteDriver } from '@txscope/sqlite'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { documented } from './documented.js'

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title('conformance of the SQLite driver'), () => {
    const database = useSqlite({ library })
    const cases = conformanceCases({
      ...documented('SQLite'),
      open: async () => ({ driver: sqliteDriver(database.open()) }),
      query: (sql) => database.query(sql),
      isBlocked: async () => database.isBlocked,
    })
    for (const { name, run } of cases) test(name, run)
  })
}

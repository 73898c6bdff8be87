import { sqliteLibraries, useSqlite } from '#support/sqlite'
import { sqliteDriver } from '@txscope/sqlite'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { documented } from './documented.js'

/** Those that leave the suite's own rows as it expects them. sqlite/options.test.ts has the others. */
const PRAGMAS = `pragma count_changes = on; pragma case_sensitive_like = on; pragma reverse_unordered_selects = on;
  pragma empty_result_callbacks = on; pragma recursive_triggers = on; pragma automatic_index = off;
  pragma trusted_schema = off; pragma read_uncommitted = on`

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title('conformance of the SQLite driver under unusual pragmas'), () => {
    const database = useSqlite({ library })
    const cases = conformanceCases({
      ...documented('SQLite'),
      open: async () => ({ driver: sqliteDriver(database.open(PRAGMAS)) }),
      query: (sql) => database.query(sql),
      isBlocked: async () => database.isBlocked,
    })
    for (const { name, run } of cases) if (!/^(?:anomalies|deadlines):/.test(name)) test(name, run)
  })
}

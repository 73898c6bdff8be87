import { sqliteLibraries, useSqlite, type SqliteOptions, type TestSqlite } from '#support/sqlite'
import { beforeEach, describe } from 'vitest'

/** Declares a suite once for each client library. Each test starts with an empty table `notes`. */
export function eachLibrary(
  title: string,
  suite: (database: TestSqlite, libraryName: string) => void,
  options: SqliteOptions = {},
): void {
  for (const library of sqliteLibraries) {
    describe.skipIf(library.missing)(library.title(title), () => {
      const database = useSqlite({ ...options, library })
      beforeEach(() => database.exec('drop table if exists notes; create table notes (id integer primary key, body)'))
      suite(database, library.name)
    })
  }
}

export function noteIds(database: TestSqlite): Promise<unknown[]> {
  return database.column('select id from notes order by id')
}

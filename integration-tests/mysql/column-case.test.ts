import { scopedKysely, updateVersioned } from '@txscope/kysely'
import { Kysely } from 'kysely'
import { InvalidOptionsError, VersionConflictError } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { createSqliteManager } from '#support/sqlite'
import { eachLibrary } from '../sqlite/each-library.js'

const TITLE = 'column names that differ only in case'
const row = { table: 'posts', where: { id: 1 } }
const mysql = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title(`${TITLE}, on MySQL`), () => {
  describeColumnCase(mysql, () => createMariadbManager(mysql), [{ versİon: 0 }])
})
eachLibrary(TITLE, (database) => describeColumnCase(database, () => createSqliteManager(database), []))

function describeColumnCase(database, open, moreRefused) {
  const stored = () => database.query('select * from posts')
  beforeEach(async () => {
    await database.query('drop table if exists posts')
    await database.query('create table posts (Id int primary key, Title text, Version int)')
    await database.query("insert into posts values (1, 'old', 1)")
  })

  test.each([{ Version: 0 }, { VERSION: 7 }, { title: 'a', TITLE: 'b' }, ...moreRefused])(
    'set: %j is refused',
    async (set) => {
      const txm = open()
      const db = scopedKysely(txm, (dialect) => new Kysely({ dialect }))
      await expect(txm.run((tx) => tx.updateVersioned({ ...row, version: 1, set }))).rejects.toThrow(
        InvalidOptionsError,
      )
      await expect(txm.run((tx) => tx.modifyVersioned(row, () => set))).rejects.toThrow(InvalidOptionsError)
      await expect(updateVersioned(db, { ...row, version: 1, set })).rejects.toThrow(/one column/)
      expect(await stored()).toEqual([{ Id: 1, Title: 'old', Version: 1 }])
    },
  )

  test('the version is found, raised and checked under another spelling', async () => {
    await open().run(async (tx) => {
      await tx.modifyVersioned(row, (read) => ({ ...read, Title: 'new' }))
      await expect(tx.deleteVersioned({ ...row, version: 1 })).rejects.toThrow(VersionConflictError)
    })
    expect(await stored()).toEqual([{ Id: 1, Title: 'new', Version: 2 }])
  })

  test('an update may change, under another spelling, the column that it finds the row by', async () => {
    const updated = await open().run((tx) =>
      tx.updateVersioned({ ...row, column: 'Version', version: 1, set: { ID: 9 } }),
    )
    expect([updated]).toEqual(await stored())
    expect(updated.Id).toBe(9)
  })
}

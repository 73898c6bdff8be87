import { InvalidOptionsError, VersionConflictError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const LAX = { settings: { sql_mode: '' } }
const target = { table: 'docs', where: { id: 1 } }

const create = (type, version) =>
  database.query(`drop table if exists docs; create table docs (id int primary key, body text, version ${type});
    insert into docs (id, body, version) values (1, 'old', ${version})`)

describe.skipIf(mariadb.missing)(mariadb.title('version columns on MySQL'), () => {
  test.each([
    ['tinyint', 127n],
    ['tinyint unsigned', 255n],
    ['mediumint', 2n ** 23n - 1n],
    ['int', 2n ** 31n - 1n],
    ['bigint unsigned', 2n ** 64n - 1n],
  ])(
    'a version of %s rises to its largest value, and then nothing is written until it is widened',
    async (type, max) => {
      await create(type, max - 1n)
      const txm = createMariadbManager(database)
      await txm.run(LAX, async (tx) => {
        await tx.updateVersioned({ ...target, version: max - 1n, set: { body: 'last' } })
        await expect(tx.updateVersioned({ ...target, version: max, set: { body: 'lost' } })).rejects.toThrow(
          /cannot rise/,
        )
        await expect(tx.modifyVersioned(target, () => ({ body: 'lost' }))).rejects.toThrow(InvalidOptionsError)
      })
      expect(await database.column('select body from docs')).toEqual(['last'])
      await database.query('alter table docs modify version decimal(30, 0)')
      await txm.run((tx) => tx.updateVersioned({ ...target, version: max, set: { body: 'new' } }))
      expect(await database.column('select body from docs')).toEqual(['new'])
    },
  )

  test.each([
    ['decimal(2, 0)', 99, ''],
    ['varchar(1)', 9, ''],
    ['tinyint invisible', 127, ''],
    ['int', 1, 'create trigger keep before update on docs for each row set new.version = old.version'],
  ])('a write fails if its version of %s stays at %i', async (type, version, trigger) => {
    await create(type, version)
    if (trigger) await database.query(trigger)
    const writing = createMariadbManager(database).run(LAX, (tx) =>
      tx.updateVersioned({ ...target, version, set: { body: 'lost' } }),
    )
    await expect(writing).rejects.toThrow(`cannot rise above ${version}`)
    expect(await database.column('select body from docs')).toEqual(['old'])
  })

  test('an invisible version column works like any other', async () => {
    await create('int invisible', 1)
    await createMariadbManager(database).run(async (tx) => {
      const row = await tx.updateVersioned({ ...target, version: 1, set: { body: 'new' } })
      expect(row).toEqual({ id: 1, body: 'new', version: 2 })
      expect(await tx.modifyVersioned(target, (row) => row)).toMatchObject({ version: 3 })
      await expect(tx.deleteVersioned({ ...target, version: 2 })).rejects.toThrow(VersionConflictError)
    })
    expect(await database.column('select version from docs')).toEqual([3])
  })
})

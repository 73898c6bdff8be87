// Other code on the same pool releases its connection without awaiting its last statements.
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { rowLock } from 'txscope'
import { describe, expect, test } from 'vitest'

const [postgres, mysql] = [await useDatabase(), await useMariadb()]

function onPostgres() {
  const pool = postgres.pool({ max: 1 })
  return { database: postgres, txm: createManager(postgres, { pool }), checkOut: () => pool.connect() }
}

function onMysql() {
  const pool = mysql.pool({ connectionLimit: 1 })
  return { database: mysql, txm: createMariadbManager(mysql, { pool }), checkOut: () => pool.getConnection() }
}

function suite(open) {
  describe.each([{}, { isolation: 'read committed', locks: [rowLock('notes', [0])] }])('a scope with %j', (options) => {
    async function afterRelease(awaited, pending) {
      const { database, txm, checkOut } = open()
      await database.query('drop table if exists notes; create table notes (id int primary key)')
      await txm.run(options, (tx) => tx.query('select 1'))
      const other = await checkOut()
      for (const sql of awaited) await other.query(sql)
      const sent = Promise.all(pending.map((sql) => other.query(sql)))
      other.release()
      await Promise.all([sent, txm.run(options, (tx) => tx.query('insert into notes values (9)'))])
      return database.column('select id from notes order by id')
    }

    test('lets a COMMIT that is under way finish', async () => {
      expect(await afterRelease(['begin', 'insert into notes values (1)'], ['commit'])).toEqual([1, 9])
    })

    test('does not commit a transaction whose BEGIN is under way', async () => {
      expect(await afterRelease([], ['begin', 'insert into notes values (1)'])).toEqual([9])
    })
  })
}

describe('on PostgreSQL', () => suite(onPostgres))
describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => suite(onMysql))

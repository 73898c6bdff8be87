import { explore, rollbackAfter } from '@txscope/testing'
import { describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const postgres = await useDatabase()
const mysql = await useMariadb()
const types = { getTypeParser: () => (text) => ({ text }) }
const typeCast = (field) => ({ text: field.string() })

async function expectDeadlockFound(database, txm) {
  await database.query(
    'create table accounts (id int primary key, balance int); insert into accounts values (1, 0), (2, 0)',
  )
  const touch = (first, second) => () =>
    txm.run(async (tx) => {
      for (const id of [first, second]) await tx.query(`update accounts set balance = balance + 1 where id = ${id}`)
    })
  const { violation } = await explore(txm, { actors: [touch(1, 2), touch(2, 1)] })
  expect(violation?.kind).toBe('deadlock')
}

describe('a pool with decoders of its own on PostgreSQL', () => {
  test('explore sees who is blocked', () =>
    expectDeadlockFound(postgres, createManager(postgres, { pool: { types, options: '-c deadlock_timeout=50' } })))

  test("rollbackAfter ends a scope's settings with it, and the test's rows are still decoded", async () => {
    const txm = createManager(postgres, { pool: { types, options: '-c app.tenant=none' } })
    const tenant = async () => (await txm.pool.query("select current_setting('app.tenant') as name")).rows[0].name
    await rollbackAfter(txm, async () => {
      expect(await txm.run({ settings: { 'app.tenant': 'a' } }, tenant)).toEqual({ text: 'a' })
      expect(await tenant()).toEqual({ text: 'none' })
    })
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('a pool with decoders of its own on MariaDB'), () => {
  test('explore sees who is blocked', () =>
    expectDeadlockFound(mysql, createMariadbManager(mysql, { pool: { typeCast } })))
})

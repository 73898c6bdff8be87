import { startMariadb } from '@txscope/local-servers'
import { rowLock } from 'txscope'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { mariadb, mayBeMysql, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const isMissing = mariadb.missing || mayBeMysql
const server = isMissing ? undefined : await startMariadb({ settings: { version: '8.4.0' } })
afterAll(() => server?.close())
const database = await useMariadb({ serverUrl: server?.url })

// It shows which way the driver goes for MySQL. Only a real one can show that MySQL takes the SQL.
describe.skipIf(isMissing)(mariadb.title('a MariaDB that calls itself MySQL 8'), () => {
  beforeAll(() =>
    database.query('create table entries (id int primary key, n int); insert into entries (id) values (1)'),
  )

  test('gets FOR SHARE', async () => {
    const locks = [rowLock('entries', [1], { mode: 'share', wait: 'nowait' })]
    const run = createMariadbManager(database).run({ locks }, () => {})
    await expect(run).rejects.toMatchObject({ sql: expect.stringMatching(/ FOR SHARE NOWAIT$/) })
  })

  test('gets a long list of keys with a hint in place of SET STATEMENT', async () => {
    const relay = await database.relay()
    const locks = [
      rowLock(
        'entries',
        Array.from({ length: 600 }, (_, id) => id),
      ),
    ]
    const txm = createMariadbManager(database, { pool: { uri: relay.url } })
    expect(await txm.run({ locks }, (tx) => tx.locked)).toEqual([[{ id: 1, n: null }]])
    expect(relay.sent.join()).toContain('SELECT /*+ SET_VAR(range_optimizer_max_mem_size = 0) */')
    expect(relay.sent.join()).not.toContain('SET STATEMENT')
  })

  test("has a write stopped at statementTimeoutMs, which MySQL's own limit would let run", async () => {
    const txm = createMariadbManager(database)
    await txm.run({ statementTimeoutMs: 1_000 }, async (tx) => {
      await tx.query('set max_statement_time = 0')
      const error = await tx.query('update entries set id = 2 where not sleep(60)').catch((error) => error)
      expect([error.code, txm.classify(error)]).toEqual(['ER_QUERY_INTERRUPTED', 'timeout'])
      await tx.query('insert into entries (id) values (3)')
    })
    expect(await database.column('select id from entries')).toEqual([1, 3])
  })
})

import { rowLock } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)
let tables = 0

/** A new table whose rows have `id` from 1 to `size`, and the same number in `k`. */
async function tableOf(definition, size) {
  const table = `t${++tables}`
  const columns = /\bk\b/.test(definition) ? ['id', 'k'] : ['id']
  await database.query(
    `create table ${table} (${definition}); insert into ${table} (??) values ?; analyze table ${table}`,
    [columns, upTo(size).map((id) => columns.map(() => id))],
  )
  return table
}

/** The rows that another connection cannot lock. */
async function lockedIn(table) {
  const rival = await database.connect()
  const [free] = await rival.query(`select id from ${table} force index (primary) for update skip locked`)
  const isFree = new Set(free.map(({ id }) => id))
  return (await database.column(`select id from ${table} order by id`)).filter((id) => !isFree.has(id))
}

describe.skipIf(mariadb.missing)(mariadb.title('which rows are locked on MySQL'), () => {
  describe.each([
    ['a primary key', 'id int primary key, k int', 'id'],
    ['a table that is nothing but its key', 'id int primary key', 'id'],
    ['a unique index that holds every column', 'id int primary key, k int, unique (k)', 'k'],
    ['an index that is not unique', 'id int primary key, k int, n int, index (k)', 'k'],
    ['a descending index', 'id int primary key, k int, n int, unique (k desc)', 'k'],
    ['the prefix of a text', 'id int primary key, k varchar(20), n int, index (k(8))', 'k'],
    [
      'a text, in an index that holds every column',
      'id int primary key, k char(9) character set latin1, unique (k)',
      'k',
    ],
    ['bytes, in an index that holds every column', 'id int primary key, k varbinary(9), unique (k)', 'k'],
    ['a link table', 'id int, k int, primary key (id, k)', ['k', 'id']],
    ['two columns', 'id int, k int, n int, primary key (id, k)', ['id', 'k']],
    ['a column and the primary key', 'id int primary key, k int, n int, index (k)', ['k', 'id']],
    ['a column and a unique one', 'id int, k int, n int default 0, primary key (n, id), unique (k)', ['id', 'k']],
    ['two columns of a unique index, reversed', 'id int primary key, k int, n int, unique (k, id)', ['id', 'k']],
    ['the first of two columns', 'id int, k int, primary key (id, k)', 'id'],
  ])('by %s', (_, definition, key) => {
    test.each([
      [3, [2]],
      [10, [1, 5, 8]],
      [1_000, [99, 400, 900]],
    ])('a rowLock takes only its rows of %i', async (size, counts) => {
      const table = await tableOf(definition, size)
      const txm = createMariadbManager(database)
      for (const count of counts) {
        const wanted = upTo(count).map((n) => size + 1 - n)
        const keys = wanted.map((id) => (Array.isArray(key) ? [id, id] : id))
        await txm.run({ locks: [rowLock(table, keys, { key })] }, async (tx) => {
          expect(tx.locked[0].map(({ id }) => id)).toEqual(wanted)
          expect(await lockedIn(table)).toEqual(wanted.toReversed())
        })
      }
    })
  })

  test.each([
    ['one column', 'id'],
    ['two columns', ['id', 'k']],
  ])('20,000 keys of %s leave the last rows free', async (_, key) => {
    const table = await tableOf('id int, k int, n int, primary key (id, k)', 20_010)
    const keys = upTo(20_000).map((id) => (Array.isArray(key) ? [id, id] : id))
    await createMariadbManager(database).run({ locks: [rowLock(table, keys, { key })] }, async (tx) => {
      expect(tx.locked[0]).toHaveLength(20_000)
      expect(await lockedIn(table)).toHaveLength(20_000)
    })
  })

  test("a table that is nothing but its key is locked in the database's order, and gives each row once", async () => {
    await database.query(`
      create table tags (name varchar(9) character set latin1 collate latin1_general_ci primary key);
      insert into tags values ('a'), ('B'), ('c'), ('é')`)
    const rival = await database.connect()
    await rival.query("begin; select * from tags where name = 'B' for update")
    const lock = rowLock('tags', ['c', 'É', 'b', 'A', 'a'], { key: 'name', required: true })
    const locking = createMariadbManager(database).run((tx) => tx.lock(lock))
    await database.untilBlocked()
    expect(await database.column('select name from tags for update skip locked')).toEqual(['c', 'é'])
    await rival.query('commit')
    expect((await locking)[0].map(({ name }) => name)).toEqual(['c', 'é', 'B', 'a', 'a'])
  })

  test.each(['id int primary key', 'id int primary key, k int'])(
    'sql_select_limit leaves no row of (%s) out',
    async (definition) => {
      const table = await tableOf(definition, 30)
      const options = { settings: { sql_select_limit: 20 }, locks: [rowLock(table, upTo(25))] }
      await createMariadbManager(database).run(options, async () => expect(await lockedIn(table)).toEqual(upTo(25)))
    },
  )

  test('rows of a temporary table can be locked', async () => {
    const [rows] = await createMariadbManager(database).run(async (tx) => {
      await tx.query('create temporary table scratch (id int primary key) select 1 as id union select 2')
      return tx.lock(rowLock('scratch', [2, 1]))
    })
    expect(rows).toEqual([{ id: 2 }, { id: 1 }])
  })

  test('a unique index is preferred to a longer one that many rows share', async () => {
    const table = await tableOf('id int primary key, k int, a int default 0, b int default 0, index (a, b)', 10)
    const lock = rowLock(table, [[0, 0, 3]], { key: ['a', 'b', 'id'] })
    await createMariadbManager(database).run({ locks: [lock] }, async () => expect(await lockedIn(table)).toEqual([3]))
  })

  test('an index that is hidden, before or after the first lock, is passed over', async () => {
    const hidden = (await database.isMariadb()) ? 'ignored' : 'invisible'
    const table = await tableOf(
      `id int primary key, k int, n int, index a (k) ${hidden}, index b (k, n), index c (k, id)`,
      10,
    )
    const txm = createMariadbManager(database)
    const check = async () => {
      await txm.run({ locks: [rowLock(table, [4], { key: 'k' })] }, async (tx) => {
        expect(await tx.claim({ table, where: { k: 6 }, limit: 1 })).toMatchObject([{ id: 6 }])
        expect(await lockedIn(table)).toEqual([4, 6])
      })
    }
    await check()
    await database.query(`alter table ${table} alter index b ${hidden}`)
    await check()
  })

  test('after an index has passed its name to another, the second call takes only its rows', async () => {
    const table = await tableOf('id int primary key, k int, n int default 0, m int, index s (n, id), unique u (k)', 200)
    const [claimer, locker] = [createMariadbManager(database), createMariadbManager(database)]
    const claim = () =>
      claimer.run((tx) =>
        tx.claim({ table, where: { n: 0 }, orderBy: { id: 'asc' }, limit: 1 }).then(() => lockedIn(table)),
      )
    const lock = () => locker.run({ locks: [rowLock(table, [5, 6], { key: 'k' })] }, () => lockedIn(table))
    expect([await claim(), await lock()]).toEqual([[1], [5, 6]])
    await database.query(`alter table ${table} drop index s, add index s (n, m), add index s2 (n, id),
      drop index u, add index u (m), add unique u2 (k)`)
    await claim()
    await lock()
    expect([await claim(), await lock()]).toEqual([[1], [5, 6]])
  })

  test('two indexes that swap their names, which no result shows, are noticed after five seconds', async () => {
    const table = await tableOf('id int primary key, k int, n int, index a (k), index b (n)', 200)
    const txm = createMariadbManager(database)
    const lock = () => txm.run({ locks: [rowLock(table, [5], { key: 'k' })] }, () => lockedIn(table))
    await lock()
    await database.query(`alter table ${table} drop index a, drop index b, add index a (n), add index b (k)`)
    const now = performance.now.bind(performance)
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 5_000)
    expect(await lock().finally(() => clock.mockRestore())).toEqual([5])
  })

  test.each([
    ['a condition', 'index (n)', { where: { n: 0 } }, [1, 2]],
    ['an order', 'index (k)', { orderBy: { k: 'asc' } }, [1, 2]],
    ['a condition and an order', 'index (n), index (n, k)', { where: { n: 0 }, orderBy: { k: 'desc' } }, [19, 20]],
    ['a condition and the primary key', 'index (n, k), index (n)', { where: { n: 0 }, orderBy: { id: 'asc' } }, [1, 2]],
  ])('a claim by %s takes no more rows than it returns', async (_, indexes, request, wanted) => {
    const table = await tableOf(`id int primary key, k int, n int default 0, body text, ${indexes}`, 20)
    await createMariadbManager(database).run(async (tx) => {
      const rows = await tx.claim({ table, ...request, limit: 2 })
      expect(rows.map(({ id }) => id).sort()).toEqual(wanted)
      expect(await lockedIn(table)).toEqual(wanted)
    })
  })

  test.each(['unique (k)', 'index (k)'])('a versioned call by %s takes its one row', async (index) => {
    const table = await tableOf(`id int primary key, k int, version int default 1, ${index}`, 2)
    const rival = await database.connect()
    await rival.query(`begin; select * from ${table} where id = 1 for update`)
    await createMariadbManager(database).run({ lockTimeoutMs: 1_000, retry: false }, async (tx) => {
      await tx.updateVersioned({ table, where: { k: 2 }, version: 1, set: {} })
      await tx.deleteVersioned({ table, where: { k: 2 }, version: 2 })
    })
    expect(await database.column(`select id from ${table}`)).toEqual([1])
  })

  test.each([1, 2, 400])('a purge of %i keys, and a replay, do not wait for a key that is in use', async (count) => {
    const txm = createMariadbManager(database, { pool: impatientPool() })
    await txm.migrate()
    const insert = `insert into txscope_idempotency_keys (namespace, idempotency_key, fingerprint, token, created_at) values ?`
    await database.query('delete from txscope_idempotency_keys')
    await database.query(insert, [upTo(count).map((n) => ['', `old ${n}`, '', '', '2000-01-01'])])
    const rival = await database.connect()
    await rival.query(`begin; ${insert}`, [[['', 'open', '', '', '2100-01-01']]])

    const call = (result) => txm.run({ name: 'pay', idempotencyKey: 'new' }, () => result)
    expect([await call('first'), await call('second')]).toEqual(['first', 'first'])
    expect(await txm.purgeKeys({ olderThanMs: 3_600_000 })).toBe(count)
  })
})

function impatientPool() {
  const pool = database.pool()
  pool.pool.on('connection', (connection) => connection.query('set innodb_lock_wait_timeout = 1'))
  return pool
}

import { once } from 'node:events'
import { createPool } from 'mysql2'
import { rowLock } from 'txscope'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const DEPOSIT = 'update accounts set balance = balance + 1 where id = ?'
const hasOption = 'pipelining' in createPool({}).config.connectionConfig

const balances = () => database.column('select balance from accounts order by id')

async function relayedManager(options = {}) {
  const relay = await database.relay()
  const txm = createMariadbManager(database, {
    pool: { uri: relay.url, connectionLimit: 1, pipelining: true, ...options },
  })
  await txm.run({ locks: [rowLock('accounts', [1])] }, () => {})
  relay.resetFlights()
  return { txm, relay }
}

/** A pool on which the server refuses the first statement that starts so, because it arrives misspelt. */
function poolThatGarbles(start) {
  const pool = database.pool({ connectionLimit: 1 })
  let hasStruck = false
  pool.pool.on('connection', (connection) => {
    const query = connection.query.bind(connection)
    connection.query = (sql, ...rest) => {
      if (hasStruck || typeof sql !== 'string' || !sql.startsWith(start)) return query(sql, ...rest)
      hasStruck = true
      return query(`${sql} garbled`, ...rest)
    }
  })
  return pool
}

describe.skipIf(mariadb.missing)(mariadb.title('pipelining'), () => {
  beforeEach(async ({ skip }) => {
    skip(!hasOption, 'This mysql2 has no pipelining.')
    await database.query(`
      create table if not exists accounts (id int primary key, name varchar(30) unique, balance int);
      delete from accounts; insert into accounts values (1, 'é', 0), (2, 'set names latin1', 0)`)
  })

  test.each([
    [{}, undefined, 4],
    [{}, 'read committed', 4],
    [{ compress: true }, 'read committed', 4],
    [{ multipleStatements: true }, 'read committed', 4],
    [{ pipelining: false }, 'read committed', 6],
  ])('with the options %j and the level %s, a transfer takes %i round trips', async (options, isolation, flights) => {
    const { txm, relay } = await relayedManager(options)
    relay.latencyMs = 20
    await txm.run({ isolation, locks: [rowLock('accounts', [1, 2], { required: true })] }, async (tx) => {
      await tx.query(DEPOSIT, [1])
      await tx.query(DEPOSIT, [2])
    })
    expect(relay.flights).toBe(flights)
    expect(await balances()).toEqual([1, 1])
  })

  test.each([{}, { compress: true }])('a direct connection with %j needs no option for that', async (options) => {
    const pool = database.pool({ connectionLimit: 1, ...options })
    const txm = createMariadbManager(database, { pool })
    const transfer = () =>
      txm.run({ isolation: 'read committed', locks: [rowLock('accounts', [1, 2])] }, (tx) => tx.query(DEPOSIT, [1]))
    const connecting = once(pool.pool, 'connection')
    await transfer()
    const [{ stream, config }] = await connecting
    const [write, writev] = [vi.spyOn(stream, '_write'), vi.spyOn(stream, '_writev')]
    await transfer()
    // With compression, each statement is written when it has been compressed.
    if (!options.compress) expect(write.mock.calls.length + writev.mock.calls.length).toBe(3)
    expect([await balances(), config.pipelining]).toEqual([[2, 0], 0])
  })

  test("a statement of the user's waits for the answer to START TRANSACTION", async () => {
    const { txm, relay } = await relayedManager()
    await txm.run({ isolation: 'read committed' }, (tx) => tx.query(DEPOSIT, [1]))
    expect(relay.sent.map((flight) => flight.match(/SET|START|update|COMMIT AND/g))).toEqual([
      ['SET', 'START'],
      ['update'],
      ['COMMIT AND'],
    ])
  })

  test.each(['é', 'set names latin1'])('the lock on %j is held, at the level that was asked for', async (name) => {
    const { txm } = await relayedManager()
    await database.query("insert into accounts values (3, 'other', 0)")
    const locks = [rowLock('accounts', [name], { key: 'name', required: true })]
    await txm.run({ isolation: 'read committed', locks }, async (tx) => {
      const readOther = async () => (await tx.query('select balance from accounts where id = 3')).rows[0].balance
      const free = await database.column('select name from accounts force index (primary) for update skip locked')
      expect([free.length, free.includes(name)]).toEqual([2, false])
      expect(await readOther()).toBe(0)
      await database.query(DEPOSIT, [3])
      expect(await readOther()).toBe(1)
    })
  })

  describe.each(['SET TRANSACTION', 'START TRANSACTION'])('if the server refuses %s', (start) => {
    test.each([
      ['a lock', (tx) => tx.lock(rowLock('accounts', [1, 2]))],
      ['a write', (tx) => tx.query(DEPOSIT, [1])],
    ])('before %s, nothing is written even if the error is caught', async (_, first) => {
      const txm = createMariadbManager(database, { pool: poolThatGarbles(start) })
      const scope = txm.run({ isolation: 'read committed' }, async (tx) => {
        await first(tx).catch(() => {})
        await tx.query(DEPOSIT, [2]).catch(() => {})
      })
      await expect(scope).rejects.toThrow()
      expect(await database.column('select balance from accounts for update nowait')).toEqual([0, 0])
      await txm.run((tx) => tx.query(DEPOSIT, [1]))
      expect(await balances()).toEqual([1, 0])
    })

    test("the caller hears the server's error", async () => {
      const txm = createMariadbManager(database, { pool: poolThatGarbles(start) })
      const scope = txm.run({ isolation: 'read committed', locks: [rowLock('accounts', [1])] }, () => {})
      await expect(scope).rejects.toMatchObject({ code: 'ER_PARSE_ERROR' })
    })
  })

  test.each(['cutBefore', 'cutAfter'])('%s the first flight, the scope is retried and commits once', async (cut) => {
    const { txm, relay } = await relayedManager()
    void relay[cut](1)
    const attempt = await txm.run({ isolation: 'read committed', locks: [rowLock('accounts', [1])] }, async (tx) => {
      await tx.query(DEPOSIT, [1])
      return tx.attempt
    })
    expect([attempt, await balances()]).toEqual([2, [1, 0]])
  })

  test('an abort stops a lock that waits, and frees the rows that it had', async () => {
    const { txm } = await relayedManager()
    const rival = await database.connect()
    await rival.query('begin; select * from accounts where id = 2 for update')
    const controller = new AbortController()
    const options = { isolation: 'read committed', signal: controller.signal, locks: [rowLock('accounts', [1, 2])] }
    const refusal = expect(txm.run(options, () => {})).rejects.toThrow()
    await database.untilBlocked()
    controller.abort()
    await refusal
    await database.query(DEPOSIT, [1])
    expect(await balances()).toEqual([1, 0])
  })
})

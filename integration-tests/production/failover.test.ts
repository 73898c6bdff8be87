import { rowLock } from 'txscope'
import { expect, onTestFinished, test, vi } from 'vitest'
import { describeEachSystem, open, relayTo, startLoad, startPair } from './systems.js'

const SLOW = { timeout: 180_000 }
const until = (isDone) => vi.waitUntil(isDone, { timeout: 60_000, interval: 10 })

describeEachSystem('a failover', (system) => {
  /** A pair behind one address, which leads to the primary, and a manager with default options on that. */
  async function start(options) {
    const pair = await startPair(system, options)
    onTestFinished(() => pair.close())
    const address = await relayTo(system.urlOf(pair.primary))
    const client = open(address.url)
    const retries = []
    client.txm.on('retry', ({ kind }) => retries.push(kind))
    const promote = async () => {
      await pair.replica.promote()
      address.pointAt(system.urlOf(pair.replica.server))
    }
    return { ...pair, ...client, address, retries, promote }
  }

  function startTransfers({ txm }, options) {
    const acknowledged = []
    const load = startLoad(12, async (caller, turn) => {
      const [name, from, to] = [`${caller}/${turn}`, (caller + turn) % 10, (caller + turn + 3) % 10]
      await txm.run({ name: 'transfer', locks: [rowLock('app.accounts', [from, to])], ...options }, async (tx) => {
        await tx.query(`update app.accounts set balance = balance - 1 where id = ${from}`)
        await tx.query(`update app.accounts set balance = balance + 1 where id = ${to}`)
        await tx.query(`insert into app.transfers values ('${name}')`)
      })
      acknowledged.push(name)
    })
    return {
      more(count) {
        const goal = load.done + count
        return until(() => load.done >= goal)
      },
      /** No call has failed, and `server` has each acknowledged transfer once. */
      async audit(server) {
        expect(await load.stop()).toEqual([])
        const stored = await server.query('select name from app.transfers')
        expect(stored.map(({ name }) => name).sort()).toEqual(acknowledged.sort())
        expect(Number((await server.query('select sum(balance) as total from app.accounts'))[0].total)).toBe(1_000)
      },
    }
  }

  test('with the old primary dead loses no transfer, doubles none and fails no call', SLOW, async () => {
    const bank = await start({ synchronous: true })
    const transfers = startTransfers(bank, { idempotencyKey: true })
    await transfers.more(100)
    await bank.primary.kill()
    await until(() => bank.retries.includes('connection'))
    await bank.promote()
    await transfers.more(100)
    await transfers.audit(bank.replica.server)
  })

  test('with the old primary alive but read-only loses no transfer, doubles none and fails no call', SLOW, async () => {
    const bank = await start({ synchronous: true })
    const transfers = startTransfers(bank)
    await transfers.more(100)
    await system.makeReadOnly(bank.primary)
    await until(() => bank.retries.filter((kind) => kind === 'read-only').length >= 12)
    await bank.promote()
    await transfers.more(100)
    await transfers.audit(bank.replica.server)
  })

  test('drops every connection to the old primary, in a scope or outside one', SLOW, async () => {
    const { primary, replica, address, promote } = await start()
    const write = "insert into app.transfers values ('x')"
    const ways = {
      'a scope with few attempts': ({ txm }) => txm.run({ retry: { maxAttempts: 2 } }, (tx) => tx.query(write)),
      'a scope that says it writes': ({ txm }) => txm.run({ readOnly: false }, (tx) => tx.query(write)),
      'a scope with no retry': ({ txm }) => txm.run({ retry: false }, (tx) => tx.query(write)),
      'the pool': ({ txm }) => txm.pool.query(write),
      async 'a client'({ txm, checkOut }) {
        const client = await checkOut(txm.pool)
        await client.query(write).finally(() => client.release())
      },
    }
    // PostgreSQL's setting is only a default, which such a scope overrides.
    if (system.isPostgres) delete ways['a scope that says it writes']
    const ports = ({ value }) => Promise.all(Array.from({ length: 5 }, () => value(system.port)))
    const clients = Object.keys(ways).map(() => open(address.url))
    for (const client of clients) expect(await ports(client)).toEqual(Array(5).fill(primary.port))
    await system.makeReadOnly(primary)
    await promote()

    for (const [index, [name, way]] of Object.entries(ways).entries()) {
      const client = clients[index]
      const first = await way(client).then(() => 'done', client.txm.classify)
      expect([name, first]).toEqual([name, /few|writes/.test(name) ? 'done' : 'read-only'])
      await until(async () => (await ports(client)).every((port) => port === replica.server.port))
      await way(client)
    }
  })

  test('that ends between the BEGIN of a scope and its first write fails no call', SLOW, async () => {
    const { txm, value, replica, address } = await start()
    address.pointAt(system.urlOf(replica.server))
    await txm.run(async (tx) => {
      await value('select balance from app.accounts where id = 1')
      if (tx.attempt === 1) await replica.promote()
      await tx.query("insert into app.transfers values ('x')")
    })
    expect(await replica.server.query('select name from app.transfers')).toHaveLength(1)
  })

  test('is not suspected where the scope itself asked for a read-only part', SLOW, async () => {
    const { txm, value, retries } = await start()
    const id = system.isPostgres ? 'select pg_backend_pid()' : 'select connection_id()'
    const before = await value(id)
    const write = (tx) => tx.query("insert into app.transfers values ('x')")
    for (const run of [
      () => txm.run({ readOnly: true }, write),
      () => txm.run(() => txm.run({ readOnly: true }, write)),
    ]) {
      expect(await run().catch(txm.classify)).toBe('read-only')
    }
    expect([retries, await value(id)]).toEqual([[], before])
  })

  test(
    'waits for a standby that is promoted late, whatever its BEGIN asks for, and reads go on meanwhile',
    SLOW,
    async () => {
      const { txm, value, replica, address, retries } = await start()
      address.pointAt(system.urlOf(replica.server))
      const scopes = [{}, { readOnly: false }, { isolation: 'serializable' }, { idempotencyKey: 'k' }]
      const runs = scopes.map((options) =>
        txm.run({ name: 'write', ...options }, (tx) =>
          tx.query("insert into app.transfers values ('x')").then(() => 1),
        ),
      )
      await until(() => retries.length >= scopes.length)
      expect(await txm.run(() => value('select balance from app.accounts where id = 1'))).toBe(100)
      await replica.promote()
      await Promise.all(runs)
      expect(await replica.server.query('select name from app.transfers')).toHaveLength(scopes.length)
    },
  )
})

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { findGalera, startGalera } from '@txscope/local-servers'
import { mysqlDriver } from '@txscope/mysql'
import mysql from 'mysql2/promise'
import { advisoryLock, createTransactionManager, rowLock, UnsupportedError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { barrier, latch } from '#support/latch'
import { startRelay } from '#support/relay'
import type { Report } from './teller.js'

const galera = findGalera()
const ACCOUNTS = 8
const OPENING_CENTS = 100_000

let nodes
let observers

/** Reads on a node once it has applied all that the cluster has committed. */
const read = async (sql, node = 0) => (await observers[node].query(`set wsrep_sync_wait = 15; ${sql}`))[0].at(-1)
const column = async (sql, node?) => (await read(sql, node)).map((row) => Object.values(row)[0])
const everywhere = (sql) => Promise.all(nodes.map((_, node) => column(sql, node)))

function managerOn(node, { url = nodes[node].url, database = 'bank' } = {}) {
  const pool = mysql.createPool(url + database)
  const txm = createTransactionManager({ driver: mysqlDriver(pool) })
  onTestFinished(() => txm.close().then(() => pool.end()))
  return txm
}

/** Each node books the one seat if it is free. All have looked before any writes. */
async function bookOnEachNode(options, lock = async (_tx) => {}) {
  const allHaveLooked = barrier(nodes.length)
  await Promise.all(
    nodes.map((_, node) =>
      managerOn(node).run(typeof options === 'function' ? options(node) : options, async (tx) => {
        await lock(tx)
        const { rowCount } = await tx.query('select * from bookings')
        await allHaveLooked()
        if (rowCount === 0) await tx.query('insert into bookings values (?)', [node])
      }),
    ),
  )
  return (await column('select id from bookings')).length
}

describe.skipIf(galera.missing)(galera.title('a Galera cluster of three nodes'), () => {
  let cluster
  beforeAll(async () => {
    cluster = await startGalera({ settings: { innodb_flush_log_at_trx_commit: 0 } })
    nodes = cluster.nodes
    observers = nodes.map(({ url }) => mysql.createPool({ uri: url, multipleStatements: true, connectionLimit: 1 }))
    await observers[0].query(`
      create database bank; create database unmigrated; use bank;
      create table shows (id int primary key, code varchar(10) unique);
      create table bookings (id int primary key);
      create table on_call (ward int, doctor int, primary key (ward, doctor));
      create table keyless (id int);
      create table accounts (id int primary key, cents int, version int default 0);
      create table ledger (id bigint auto_increment primary key, transfer varchar(20), source int, target int, cents int);
      insert into shows values (1, 'first');
      insert into accounts (id, cents) select seq, ${OPENING_CENTS} from seq_0_to_${ACCOUNTS - 1}`)
    for (const observer of observers) await observer.query('set wsrep_sync_wait = 15; show databases; use bank')
  }, 240_000)
  afterAll(async () => {
    await Promise.allSettled(observers?.map((observer) => observer.end()) ?? [])
    await cluster?.close()
  })
  beforeEach(async () => {
    await read('delete from bookings')
    await everywhere('select * from bookings')
  })

  // About one round in seven has a conflict between the nodes.
  test('all nodes can migrate at once', { timeout: 120_000 }, async () => {
    for (let round = 1; round <= 25; round++) {
      const database = `fresh_${round}`
      await read(`create database ${database}`)
      await everywhere('show databases')
      await Promise.all(nodes.map((_, node) => managerOn(node, { database }).migrate()))
      expect(await everywhere(`select version from ${database}.txscope_formats`)).toEqual([[1], [1], [1]])
    }
  })

  describe('once migrated', () => {
    beforeEach(() => managerOn(0).migrate())

    test.each(['select * from shows where id = 1 for update', "select get_lock('seat', 0)"])(
      "the server's own lock lets every node in: %s",
      async (sql) => expect(await bookOnEachNode({}, (tx) => tx.query(sql))).toBe(3),
    )

    test.each([
      ['an advisory lock', { locks: [advisoryLock('seat')] }],
      ['a lock on a row that nobody writes', { locks: [rowLock('shows', [1])] }],
      [
        "a 'nowait' lock under read committed",
        { isolation: 'read committed', locks: [rowLock('shows', [1], { wait: 'nowait' })] },
      ],
      [
        'a lock on one row, by three keys',
        (node) => ({
          locks: [
            [rowLock('shows', [1]), rowLock('bank.shows', ['01']), rowLock('shows', ['FIRST'], { key: 'code' })][node],
          ],
        }),
      ],
    ])('%s protects across the cluster', async (_, options) => {
      expect(await bookOnEachNode(options)).toBe(1)
      expect(await column('select count(*) from txscope_locks')).toEqual([0])
    })

    test('a lock that is taken late protects across the cluster', async () => {
      expect(await bookOnEachNode({}, (tx) => tx.savepoint(() => tx.lock(advisoryLock('seat'))))).toBe(1)
    })

    test('different locks on different nodes do not conflict', async () => {
      expect(await bookOnEachNode((node) => ({ retry: false, locks: [advisoryLock(`seat ${node}`)] }))).toBe(3)
    })

    test('a write on another node to a locked row makes the holder run again, even if it catches the error', async () => {
      const seen = []
      await managerOn(0).run({ locks: [rowLock('shows', [1])] }, async (tx) => {
        seen.push(tx.locked[0][0].code)
        if (tx.attempt === 1) await read("update shows set code = 'FIRST'", 1).then(() => read('select * from shows'))
        await tx.query('insert into bookings values (?)', [tx.attempt]).catch(() => {})
        await tx.query('insert into bookings values (?)', [10 + tx.attempt]).catch(() => {})
      })
      expect(seen).toEqual(['first', 'FIRST'])
      expect(await column('select id from bookings')).toEqual([2, 12])
    })

    test('with wsrep_sync_wait a scope reads what another node has just committed', async () => {
      const [writer, reader] = [managerOn(0), managerOn(1)]
      for (let count = 1; count <= 20; count++) {
        await writer.pool.query('insert into bookings values (?)', [count])
        const seen = await reader.run({ settings: { wsrep_sync_wait: 1 } }, (tx) => tx.query('select * from bookings'))
        expect(seen.rowCount).toBe(count)
      }
    })

    test('serializable keeps a doctor on call when two nodes commit at the same moment', async () => {
      const wards = 30
      await read(`insert into on_call select a.seq, b.seq from seq_1_to_${wards} a, seq_0_to_1 b`)
      await everywhere('select * from on_call')
      const managers = [managerOn(0), managerOn(1)]
      for (let ward = 1; ward <= wards; ward++) {
        const bothHaveWritten = barrier(2)
        const leave = (txm, doctor) =>
          txm.run({ isolation: 'serializable' }, async (tx) => {
            const other = await tx.query('select * from on_call where ward = ? and doctor = ?', [ward, 1 - doctor])
            if (other.rowCount > 0) await tx.query('delete from on_call where ward = ? and doctor = ?', [ward, doctor])
            await bothHaveWritten()
          })
        await Promise.all(managers.map(leave))
      }
      expect(await column('select count(*) from on_call group by ward')).toEqual(Array(wards).fill(1))
    })

    test.each([true, false])('one idempotency key on every node takes effect once, with retry: %s', async (retry) => {
      const allAreIn = barrier(nodes.length)
      const call = (node) =>
        managerOn(node).run({ name: 'book', idempotencyKey: `once ${retry}`, retry }, async (tx) => {
          await tx.query('insert into bookings values (?)', [node])
          await allAreIn()
          return node
        })
      const outcomes = await Promise.allSettled(nodes.map((_, node) => call(node)))
      const booked = await column('select id from bookings')
      expect(booked).toHaveLength(1)
      // Without retry, a function that has run cannot be replaced by the stored result: its caller gets the conflict.
      const results = outcomes.map((outcome) => outcome.value ?? outcome.reason.code)
      expect(results).toEqual(nodes.map((_, node) => (retry || node === booked[0] ? booked[0] : 'ER_LOCK_DEADLOCK')))
      expect(await Promise.all(nodes.map((_, node) => call(node)))).toEqual(Array(3).fill(booked[0]))
    })

    test('a lost COMMIT is looked up on another node', async () => {
      const relay = await startRelay(nodes[0].url)
      onTestFinished(() => relay.close())
      const attempt = await managerOn(0, { url: relay.url }).run({ idempotencyKey: 'lost' }, async (tx) => {
        await tx.query('insert into bookings values (?)', [tx.attempt])
        tx.beforeCommit(() => {
          relay.pointAt(nodes[1].url)
          void relay.cutAfter(relay.flights + 1)
        })
        return tx.attempt
      })
      expect([attempt, await column('select id from bookings')]).toEqual([1, [1]])
    })

    test('a COMMIT that is still on its way when another node is asked about it can no longer succeed', async () => {
      const relay = await startRelay(nodes[0].url)
      onTestFinished(() => relay.close())
      const txm = managerOn(0, { url: relay.url })
      let delayed
      engineOf(txm).intercept({
        async connect(attempt, next) {
          const connection = await next()
          if (attempt?.number !== 1) return connection
          delayed = connection
          return {
            get state() {
              return connection.state
            },
            begin: (options) => connection.begin(options),
            execute: (statement) => connection.execute(statement),
            async commit() {
              relay.pointAt(nodes[1].url)
              return { status: 'unknown', cause: Object.assign(new Error('no answer'), { fatal: true }) }
            },
            release() {},
          }
        },
      })
      await txm.run({ idempotencyKey: true }, (tx) => tx.query('insert into bookings values (?)', [tx.attempt]))
      const late = await delayed.commit()
      delayed.release(false)
      expect([late.status, await column('select id from bookings')]).toEqual(['rolled-back', [2]])
    })

    test('a cancel that a load balancer sends to another node stops nobody there', async () => {
      const relay = await startRelay(nodes[0].url)
      onTestFinished(() => relay.close())
      const txm = managerOn(0, { url: relay.url })
      const [controller, started] = [new AbortController(), latch<number>()]
      // Ids count up on each node, so the victim's is made high enough for the other node to give it out next.
      const nextId = async (node) => (await nodes[node].query('select connection_id() as id'))[0].id
      const ahead = await nextId(1)
      while ((await nextId(0)) <= ahead);
      const run = txm.run({ signal: controller.signal }, async (tx) => {
        started.open((await tx.query('select connection_id() as id')).rows[0].id)
        await tx.query("select get_lock('gate', 60)")
      })
      await Promise.all([0, 1].map((node) => read("select get_lock('gate', 60)", node)))
      const victimId = await started.opened
      let bystander
      do {
        await bystander?.end()
        bystander = await mysql.createConnection(nodes[1].url)
      } while (bystander.threadId < victimId)
      expect(bystander.threadId).toBe(victimId)
      const waiting = bystander.query("select get_lock('gate', 60) as got")
      const waiters = (node) => column("select id from information_schema.processlist where state = 'User lock'", node)
      await vi.waitFor(
        async () => expect(await Promise.all([0, 1].map(waiters))).toEqual([[victimId], [victimId]]),
        30_000,
      )

      relay.pointAt(nodes[1].url)
      relay.resetFlights()
      controller.abort()
      await expect(run).rejects.toThrow()
      const quit = '\x01\x00\x00\x00\x01'
      await vi.waitUntil(() => relay.sent.includes(quit), 30_000)
      await Promise.all([0, 1].map((node) => read("select release_lock('gate')", node)))
      expect((await waiting)[0]).toEqual([{ got: 1 }])
      await bystander.end()
    })

    test.each([
      ['claim', {}, (tx) => tx.claim({ table: 'shows', limit: 1 })],
      ["'skip locked'", { locks: [rowLock('shows', [1], { wait: 'skip locked' })] }],
      ['a shared row lock', { locks: [rowLock('shows', [1], { mode: 'share' })] }],
      ['a lock on a table without a primary key', { locks: [rowLock('keyless', [1])] }],
      ['a lock in a readOnly scope', { readOnly: true, locks: [advisoryLock('seat')] }],
    ])('%s is refused', async (_, options, fn = () => {}) => {
      const error = await managerOn(0)
        .run(options, fn)
        .catch((error) => error)
      expect(error).toBeInstanceOf(UnsupportedError)
      expect(error.message).toMatch(/Galera/)
    })

    test('two-phase commit is refused', async () => {
      const pool = mysql.createPool(`${nodes[0].url}bank`)
      onTestFinished(() => pool.end())
      const connection = await mysqlDriver(pool).connect(() => {})
      connection.begin({ globalId: 'transfer' })
      await expect(connection.execute({ sql: 'insert into bookings values (1)' })).rejects.toThrow(UnsupportedError)
      connection.release(false)
    })

    test.each([{ locks: [advisoryLock('seat')] }, { isolation: 'serializable' }])(
      'in a database that was not migrated, %j is refused',
      async (options) => {
        const run = managerOn(0, { database: 'unmigrated' }).run(options, (tx) =>
          tx.query('insert into bank.bookings values (1)'),
        )
        await expect(run).rejects.toMatchObject({
          name: 'UnsupportedError',
          message: expect.stringMatching(/migrate\(\)/),
        })
        expect(await column('select id from bookings')).toEqual([])
      },
    )

    // Last, because the node stays dead.
    test('the bank keeps every cent while a node is killed', { timeout: 240_000 }, async () => {
      const balancer = await startRelay(nodes[2].url)
      onTestFinished(() => balancer.close())
      const tellers = [nodes[0].url, nodes[1].url, balancer.url].map((url, node) => {
        const child = fork(new URL('./teller.ts', import.meta.url), [`${url}bank`, `n${node}`, String(ACCOUNTS)], {
          execArgv: ['--conditions=txscope-source', '--import', 'tsx'],
        })
        onTestFinished(() => void child.kill('SIGKILL'))
        const reports: Report[] = []
        child.on('message', (report) => reports.push(report))
        return { child, reports, exited: once(child, 'close') }
      })
      const untilEachHasMade = (more) => {
        const targets = tellers.map(({ reports }) => reports.length + more)
        return vi.waitUntil(() => tellers.every(({ reports }, node) => reports.length >= targets[node]), 100_000)
      }

      await untilEachHasMade(40)
      balancer.pointAt(nodes[0].url)
      await nodes[2].kill()
      await untilEachHasMade(40)
      for (const { child } of tellers) child.send('stop')
      expect(await Promise.all(tellers.map(({ exited }) => exited))).toEqual(Array(3).fill([0, null]))

      const reports = tellers.flatMap((teller) => teller.reports)
      const committed = reports.filter(({ outcome }) => outcome === 'committed').map(({ id }) => id)
      expect(reports.filter(({ outcome }) => !/^(committed|RetriesExhaustedError)/.test(outcome))).toEqual([])
      expect(committed.length).toBeGreaterThan(200)
      expect(reports.some(({ attempts }) => attempts > 1)).toBe(true)
      for (const node of [0, 1]) {
        expect((await column('select transfer from ledger', node)).toSorted()).toEqual(committed.toSorted())
        const unexplained = `select cents - ${OPENING_CENTS} - (
          select sum(ledger.cents * ((target = accounts.id) - (source = accounts.id))) from ledger) from accounts`
        expect((await column(unexplained, node)).map(Number)).toEqual(Array(ACCOUNTS).fill(0))
      }
      expect(await read("show status like 'wsrep_cluster_size'")).toMatchObject([{ Value: '2' }])
    })
  })
})

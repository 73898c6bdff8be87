import { pgModule, scopedSequelize } from '@txscope/pg'
import type pg from 'pg'
import { DataTypes, QueryTypes, Sequelize, type Options, type Transaction } from 'sequelize'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { errorOf, failure, layersOf, range } from './conformance/rig.js'
import { entriesSql } from './conformance/target.js'

const database = await useDatabase()
const ids = () => database.column('select id from entries order by id')

beforeEach(() => database.query(entriesSql))

function sequelizeOn(txm: TransactionManager<pg.Pool>, own: Options = {}): Sequelize {
  const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...own, ...options }))
  database.defer(() => sequelize.close())
  return sequelize
}

function open(own: Options = {}, pool: pg.PoolConfig = {}) {
  const txm = createManager(database, { pool: { max: 1, ...pool } })
  return { txm, sequelize: sequelizeOn(txm, own) }
}

describe('time zone', () => {
  const NOON = `select to_char('2030-01-01 12:00Z'::timestamptz, 'HH24:MI') as time`
  const inTokyo = { options: '-c TimeZone=Asia/Tokyo' }
  const noonOf = async (sequelize: Sequelize, transaction?: Transaction) =>
    (await sequelize.query<{ time: string }>(NOON, { type: QueryTypes.SELECT, transaction }))[0]?.time
  const noonOfPool = async (txm: TransactionManager<pg.Pool>) => (await txm.pool.query(NOON)).rows[0].time

  test.for([
    { own: {}, time: '12:00' },
    { own: { timezone: '+05:30' }, time: '17:30' },
    { own: { timezone: 'America/New_York' }, time: '07:00' },
    { own: { keepDefaultTimezone: true }, time: '21:00' },
  ])("with $own it holds for each of Sequelize's statements, and for nobody else's", async ({ own, time }) => {
    const { txm, sequelize } = open(own, inTokyo)
    const mixed = () => Promise.all([noonOf(sequelize), noonOfPool(txm), noonOf(sequelize), noonOfPool(txm)])
    const inOwn = () => sequelize.transaction((transaction) => noonOf(sequelize, transaction))
    const expected = [time, '21:00', time, '21:00']
    expect(await txm.run(mixed)).toEqual(expected)
    expect(await mixed()).toEqual(expected)
    expect(await txm.run(async () => [await inOwn(), await noonOfPool(txm)])).toEqual([time, '21:00'])
    expect([await inOwn(), await noonOfPool(txm)]).toEqual([time, '21:00'])
  })

  test("the scope's own zone is back after a statement of Sequelize's, even a failed one", async () => {
    const { txm, sequelize } = open({}, inTokyo)
    await txm.run({ settings: { TimeZone: 'Europe/Berlin' } }, async (tx) => {
      expect([await noonOf(sequelize), await noonOfPool(txm)]).toEqual(['12:00', '13:00'])
      const error = await errorOf(tx.savepoint(() => sequelize.query('insert into entries values (1, -1)')))
      expect(txm.classify(error)).toBe('check-violation')
      expect(await noonOfPool(txm)).toBe('13:00')
    })
  })

  test("a zone that the pool's 'connect' listener sets is noticed, even while the pool is full", async () => {
    const pool = database.pool({ max: 1, options: '-c TimeZone=UTC' })
    pool.on('connect', (client) => void client.query(`set time zone 'Asia/Tokyo'`))
    const txm = createManager(database, { pool })
    const sequelize = sequelizeOn(txm)
    expect(await txm.run(async () => [await noonOfPool(txm), await noonOf(sequelize)])).toEqual(['21:00', '12:00'])
  })

  test('outside a scope, writes commit, errors come out, and statements that refuse a transaction run', async () => {
    const { txm, sequelize } = open({}, inTokyo)
    await sequelize.query('insert into entries values ($1, 1)', { bind: [1] })
    expect(txm.classify(await errorOf(sequelize.query('insert into entries values (1, 1)')))).toBe('unique-violation')
    await sequelize.query('create index concurrently by_amount on entries (amount)')
    expect(await ids()).toEqual([1])
    expect(await database.value(`select to_regclass('by_amount')::text`)).toBe('by_amount')
  })

  test('it costs nothing where the pool has the same zone, and no round trip in a scope', async () => {
    const relay = await database.relay()
    const flightsOf = async (zone: string, inScope: boolean) => {
      const { txm, sequelize } = open({}, { connectionString: relay.url, options: `-c TimeZone=${zone}` })
      await sequelize.authenticate()
      relay.resetFlights()
      await (inScope ? txm.run(() => noonOf(sequelize)) : noonOf(sequelize))
      return relay.flights
    }
    relay.latencyMs = 5
    expect(await flightsOf('Etc/UTC', false)).toBe(1)
    expect(await flightsOf('Asia/Tokyo', true)).toBe(2)
    expect(await flightsOf('Asia/Tokyo', false)).toBe(4)
  })
})

test("its type parsers hold for its own statements, and for nobody else's", async () => {
  const { txm, sequelize } = open()
  const sql = `select '2030-01-02'::date as day, int4range(1, 5) as span`
  const both = async () => [
    (await sequelize.query(sql, { type: QueryTypes.SELECT }))[0],
    (await txm.pool.query(sql)).rows[0],
  ]
  const expected = [
    {
      day: '2030-01-02',
      span: [
        { value: 1, inclusive: true },
        { value: 5, inclusive: false },
      ],
    },
    { day: new Date(2030, 0, 2), span: '[1,5)' },
  ]
  expect(await txm.run(both)).toEqual(expected)
  expect(await both()).toEqual(expected)
})

test('sync() makes an enum that is then parsed, and findOrCreate is part of the scope', async () => {
  const { txm, sequelize } = open()
  const Shirt = sequelize.define('shirt', { name: DataTypes.TEXT, sizes: DataTypes.ARRAY(DataTypes.ENUM('s', 'm')) })
  await sequelize.sync()
  const run = txm.run(async () => {
    await Shirt.findOrCreate({ where: { name: 'plain' }, defaults: { sizes: ['s', 'm'] } })
    expect((await Shirt.findOne())?.get('sizes')).toEqual(['s', 'm'])
    throw failure
  })
  await expect(run).rejects.toBe(failure)
  expect(await database.column('select name from shirts')).toEqual([])
})

test('its first use may come from scopes that wait for the connection and from the scope that has it', async () => {
  const { txm, sequelize } = open()
  const [taken, othersAsked] = [latch(), latch()]
  const insert = (id: number) => sequelize.query(`insert into entries values (${id}, 0)`)
  const holder = txm.run(async (tx) => {
    await tx.query('select 1')
    taken.open()
    await othersAsked.opened
    await insert(1)
  })
  await taken.opened
  const others = range(8).map((n) => txm.run(() => Promise.all([insert(n + 1), othersAsked.open()])))
  await Promise.all([holder, ...others])
  expect(await ids()).toEqual(range(9))
})

test('scopes that wait for a row do not keep its holder from going on', async () => {
  const { txm, sequelize } = open({}, { max: 9 })
  await database.query('insert into entries values (1, 0)')
  const increment = () => sequelize.query('update entries set amount = amount + 1')
  let waiters: Promise<unknown>[] = []
  await txm.run(async () => {
    await increment()
    waiters = range(8).map(() => txm.detach(() => txm.run(increment)))
    await database.untilBlocked(8)
    await increment()
  })
  await Promise.all(waiters)
  expect(await database.value('select amount from entries')).toBe(10)
})

test("a savepoint that one scope leaves on a pooled connection draws no other scope's statement to it", async () => {
  const { txm, sequelize } = open({}, { max: 2 })
  const run = txm.run(async () => {
    await sequelize.query('savepoint past_the_check; savepoint left_open')
    await txm.detach(() => txm.run(() => sequelize.query('insert into entries values (1, 0)')))
    throw failure
  })
  await expect(run).rejects.toBe(failure)
  expect(await ids()).toEqual([1])
})

test('a raw BEGIN is refused, but a script with a whole transaction runs and holds no connection', async () => {
  const { sequelize } = open()
  expect(layersOf(await errorOf(sequelize.query('BEGIN')))).toContainEqual(expect.any(UnsupportedError))
  await errorOf(sequelize.query('BEGIN; insert into entries values (1, 0), (1, 0); COMMIT'))
  await sequelize.query('BEGIN; insert into entries values (2, 0); COMMIT')
  expect(await ids()).toEqual([2])
})

test('its transaction fails when the backend dies, and nothing of it autocommits', async () => {
  const { sequelize } = open()
  const doomed = sequelize.transaction(async (transaction) => {
    const { pid } = (await sequelize.query('select pg_backend_pid() as pid', { transaction, plain: true }))!
    await database.query('select pg_terminate_backend($1, 20000)', [pid])
    await errorOf(sequelize.query('insert into entries values (1, 0)', { transaction }))
    await errorOf(sequelize.query('insert into entries values (2, 0)', { transaction }))
  })
  await errorOf(doomed)
  await sequelize.query('insert into entries values (3, 0)')
  expect(await ids()).toEqual([3])
})

test("its own afterCommit hook waits for the scope's COMMIT", async () => {
  const { txm, sequelize } = open()
  let hasRun = false
  await txm.run(async () => {
    await sequelize.transaction(async (transaction) => transaction.afterCommit(() => void (hasRun = true)))
    expect(hasRun).toBe(false)
  })
  expect(hasRun).toBe(true)
})

test('set-up that failed is tried again', async () => {
  const relay = await database.relay()
  const { txm, sequelize } = open({}, { connectionString: relay.url })
  void relay.cutBefore(1)
  expect(txm.classify(await errorOf(sequelize.authenticate()))).toBe('connection')
  await sequelize.authenticate()
})

describe('refuses', () => {
  test.for<[string, Options]>([
    ['a limit', { pool: { max: 20 } }],
    ['without its options', { dialectModule: undefined }],
    ['native', { native: true }],
    ['prependSearchPath', { dialectOptions: { prependSearchPath: true } }],
  ])('%s at set-up', ([reason, own]) => {
    const setUp = () => scopedSequelize(createManager(database), (options) => new Sequelize({ ...options, ...own }))
    expect(setUp).toThrow(InvalidOptionsError)
    expect(setUp).toThrow(reason)
  })

  test('pgModule, and names the way', async () => {
    const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: pgModule(createManager(database)) })
    await expect(sequelize.authenticate()).rejects.toThrow('scopedSequelize()')
  })

  test("an afterConnect hook's statement, which would hold for no connection or for the wrong one", async () => {
    const { sequelize } = open()
    sequelize.afterConnect(async (client) => void (await (client as pg.Client).query('set search_path to tenant')))
    await expect(sequelize.authenticate()).rejects.toThrow(UnsupportedError)
  })

  test('connections on which its quoting would be unsafe', async () => {
    const { sequelize } = open({}, { options: '-c standard_conforming_strings=off' })
    await expect(sequelize.authenticate()).rejects.toThrow('standard_conforming_strings')
  })
})

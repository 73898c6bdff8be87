import { scopedDialect } from '@txscope/kysely'
import { mysqlModule, scopedSequelize } from '@txscope/mysql'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle } from 'drizzle-orm/mysql2'
import knex from 'knex'
import { Kysely, Migrator } from 'kysely'
import { DataTypes, Sequelize } from 'sequelize'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { DataSource, EntitySchema } from 'typeorm'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const NOON = new Date('2024-05-06T12:00:00Z')
const failure = new Error('no')

function sequelizeOn(txm, own = {}) {
  const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...own, ...options }))
  database.defer(() => sequelize.close())
  return sequelize
}

const typeormOn = (txm, options = {}) =>
  new DataSource({ type: 'mysql', driver: mysqlModule(txm), database: database.name, ...options }).initialize()

async function collect(rows) {
  const ids = []
  for await (const { id } of await rows) ids.push(id)
  return ids
}

describe.skipIf(mariadb.missing)(mariadb.title('ORMs on MySQL'), () => {
  beforeAll(() =>
    database.query('create table events (id int primary key, stamp timestamp null, at datetime, big bigint)'),
  )
  beforeEach(() => database.query('delete from events'))

  test("Sequelize's time zone holds for its own statements and for nobody else's", async () => {
    const txm = createMariadbManager(database, { pool: { connectionLimit: 1 } })
    const zone = async () => (await txm.pool.query('select @@time_zone as zone'))[0]
    const before = await zone()
    const Event = sequelizeOn(txm, { timezone: '+05:00' }).define(
      'event',
      { stamp: DataTypes.DATE, at: DataTypes.DATE },
      { timestamps: false },
    )
    const store = async (id) => {
      await Event.create({ id, stamp: NOON, at: NOON })
      expect(await Event.findByPk(id)).toMatchObject({ stamp: NOON, at: NOON })
      await expect(Event.create({ id })).rejects.toMatchObject({ name: 'SequelizeUniqueConstraintError' })
      expect(await zone()).toEqual(before)
    }
    await txm.run(() => store(1))
    await store(2)
    expect(await database.query('select unix_timestamp(stamp) as stamp, hour(at) as hour from events')).toEqual(
      Array(2).fill({ stamp: NOON.getTime() / 1000, hour: 17 }),
    )
  })

  test('Sequelize is refused where its quoting would let a value become SQL', async () => {
    const pool = database.pool()
    pool.pool.on('connection', (connection) => connection.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'"))
    const query = sequelizeOn(createMariadbManager(database, { pool })).query('select ?', {
      replacements: ["', 1 -- "],
    })
    await expect(query).rejects.toMatchObject({ parent: expect.any(UnsupportedError) })
  })

  test('what Sequelize would leave on a shared connection is refused', async () => {
    const txm = createMariadbManager(database)
    const hooks = { afterConnect: (connection) => connection.promise().query('set foreign_key_checks = 0') }
    await expect(sequelizeOn(txm, { hooks }).authenticate()).rejects.toThrow(/afterConnect/)
    await expect(sequelizeOn(txm).query('start transaction')).rejects.toThrow(/transaction control/)
  })

  test('a set-up that would deadlock, or use other tables, is refused', async () => {
    const txm = createMariadbManager(database)
    const limited = (options) => new Sequelize({ ...options, pool: { max: 5 } })
    expect(() => scopedSequelize(txm, limited)).toThrow(InvalidOptionsError)
    expect(() => sequelizeOn(txm, { database: 'other' })).toThrow(/same database/)
    await expect(typeormOn(txm, { database: 'other' })).rejects.toThrow(/same database/)
    await expect(new Sequelize({ dialect: 'mysql', dialectModule: mysqlModule(txm) }).authenticate()).rejects.toThrow(
      /scopedSequelize/,
    )
    expect(() => mysqlModule({ pool: database.pool() })).toThrow(InvalidOptionsError)
  })

  test("TypeORM's way with dates, big numbers and objects holds for its own statements", async () => {
    const txm = createMariadbManager(database)
    const columns = { id: { type: 'int', primary: true }, at: { type: 'datetime' }, big: { type: 'bigint' } }
    const Event = new EntitySchema({ name: 'Event', tableName: 'events', columns })
    const source = await typeormOn(txm, { timezone: '+05:00', entities: [Event] })
    const event = { id: 1, at: NOON, big: '9007199254740993' }
    await txm.run(async () => {
      await source.getRepository(Event).save({ ...event })
      expect(await source.getRepository(Event).find()).toEqual([event])
      await expect(source.query('update events set ?', [{ id: 2 }])).rejects.toMatchObject({ code: 'ER_PARSE_ERROR' })
    })
    expect(await database.query('select id, hour(at) as hour from events')).toEqual([{ id: 1, hour: 17 }])
  })

  test.each([
    ['Knex', (txm) => knex({ client: 'mysql2', connectionPool: txm.pool })('events').stream()],
    [
      'Drizzle',
      (txm) =>
        drizzle(txm.pool)
          .select()
          .from(mysqlTable('events', { id: int() }))
          .iterator(),
    ],
    ['TypeORM', async (txm) => (await typeormOn(txm)).createQueryBuilder().select('id').from('events', 'e').stream()],
    ['Kysely', (txm) => new Kysely({ dialect: scopedDialect(txm) }).selectFrom('events').select('id').stream()],
  ])("%s's stream reads through the scope", async (_, stream) => {
    const txm = createMariadbManager(database, { pool: { connectionLimit: 1 } })
    const run = txm.run(async (tx) => {
      await tx.query('insert into events (id) values (1), (2)')
      expect(await collect(stream(txm))).toEqual([1, 2])
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await collect(stream(txm))).toEqual([])
  })

  test.each([
    ['sequelize', (txm, name) => sequelizeOn(txm).define(name, {}, { tableName: name }).sync()],
    [
      'typeorm',
      (txm, name) => {
        const entities = [new EntitySchema({ name, columns: { id: { type: 'int', primary: true } } })]
        return typeormOn(txm, { entities, synchronize: true })
      },
    ],
    [
      'knex',
      (txm, name) => {
        const migration = { up: (db) => db.schema.createTable(name, (table) => table.integer('id')), down() {} }
        const migrationSource = { getMigrations: () => ['1'], getMigrationName: String, getMigration: () => migration }
        return knex({ client: 'mysql2', connectionPool: txm.pool }).migrate.latest({ migrationSource })
      },
    ],
    [
      'kysely',
      (txm, name) => {
        const up = (db) => db.schema.createTable(name).addColumn('id', 'integer').execute()
        const provider = { getMigrations: async () => ({ 1: { up } }) }
        return new Migrator({ db: new Kysely({ dialect: scopedDialect(txm) }), provider }).migrateToLatest()
      },
    ],
  ])('%s makes its tables outside a scope', async (name, migrate) => {
    await migrate(createMariadbManager(database), name)
    expect(await database.column(`select id from ${name}`)).toEqual([])
  })
})

import type { TestMongodb } from '#support/mongodb'
import { mongoDriver } from '@txscope/mongodb'
import type { ConformanceTarget } from '@txscope/testing/conformance'
import type { MongoClient, OperationOptions } from 'mongodb'
import type { Connection, Driver, Operations, Result, Row, Statement } from 'txscope/driver'
import { documented } from '../drivers/documented.js'
import { SLOW_SQL, translate } from './translate-sql.js'

/** The real driver, with the suite's SQL put into MongoDB's words just above its connection. */
export function mongodbTarget(database: TestMongodb): ConformanceTarget {
  let hasMetHolder = false

  function open(client: MongoClient): { driver: Driver } {
    hasMetHolder = false
    // Nothing waits on the server. A lock waits by aborting and starting over.
    client.on('commandStarted', ({ commandName }) => (hasMetHolder ||= commandName === 'abortTransaction'))
    const driver = mongoDriver(client)
    const operations = driver.operations?.(driver.dialect) as Operations
    return {
      driver: {
        ...driver,
        dialect: { ...driver.dialect, quote: (name) => name, placeholder: () => '?' },
        operations: () => ({
          ...operations,
          writes: (statement) => operations.writes(translated(client, statement), undefined),
          versioned(target, send) {
            const access = operations.versioned(target, send)
            return {
              read: () => access.read().then(withoutId),
              update: (version, set) => access.update(version, set).then(withoutId),
              delete: (version) => access.delete(version).then(withoutId),
            }
          },
        }),
        lock: async (step, send) =>
          (await driver.lock(step, send)).map(({ row, positions }) => ({ row: withoutId(row), positions })),
        connect: async (onLost) => translating(client, await driver.connect(onLost)),
      },
    }
  }

  return {
    ...documented('MongoDB'),
    open: async (size) => open(database.client({ maxPoolSize: size + 1, monitorCommands: true })),
    async openThroughRelay() {
      const { client, relay } = await database.relay()
      return { ...open(client), relay }
    },
    async query(sql) {
      const [, dropped] = /^drop table (?:if exists )?(txscope_\w+)$/.exec(sql) ?? []
      if (dropped) await database.db.dropCollection(dropped)
      // `makeCollections` stands for the suite's schema.
      if (/^(drop table|create table|insert into [^(]+ values)/.test(sql)) return []
      return (await translate(sql)(database.db, {})).rows
    },
    async isBlocked() {
      const wasBlocked = hasMetHolder
      hasMetHolder = false
      return wasBlocked
    },
    slowSql: SLOW_SQL,
  }
}

export async function makeCollections({ db }: TestMongodb): Promise<void> {
  await db.createCollection('conformance_accounts', { validator: { balance: { $gte: 0 } } })
  await db.createCollection('conformance_entries')
  const seats = [
    ['a', 1],
    ['a', 2],
    ['B', 1],
    ['7', 1],
    ["it's; --", 1],
  ]
  await db.collection('conformance_seats').insertMany(seats.map(([hall, seat]) => ({ hall, seat })))
  await db.collection('conformance "odd` ?name').insertOne({ "se'lect ?$1": 1, version: 1 })
}

/** The suite's tables have no such column. */
function withoutId(row: Row): Row {
  return Object.fromEntries(Object.entries(row).filter(([name]) => name !== '_id'))
}

function translated(client: MongoClient, statement: Statement): Statement {
  const { sql, params, native } = statement
  if (native) return statement
  const run = (placement: OperationOptions): Promise<Result> => translate(sql, params)(client.db(), placement)
  return { sql, native: { run, writes: !sql.startsWith('select') } }
}

function translating(client: MongoClient, connection: Connection): Connection {
  const execute = connection.execute.bind(connection)
  return Object.assign(connection, {
    async execute(statement: Statement): Promise<Result> {
      const result = await execute(translated(client, statement))
      return statement.native ? result : (result.native as Result)
    },
  })
}

import { mysqlModule, scopedSequelize } from '@txscope/mysql'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle } from 'drizzle-orm/mysql2'
import knex from 'knex'
import type { Pool, PoolConnection, RowDataPacket } from 'mysql2/promise'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { drizzleOrm } from '../../orms/clients/drizzle.js'
import { knexOrm } from '../../orms/clients/knex.js'
import { kyselyClient } from '../../orms/clients/kysely.js'
import { sequelizeOrm } from '../../orms/clients/sequelize.js'
import { Entry, typeormOrm } from '../../orms/clients/typeorm.js'
import type { Client, Entries, OwnTransaction } from '../../orms/conformance/client.js'

const mysql2Client: Client<Pool> = {
  name: 'mysql2',
  open: ({ pool }) => ({
    ...plainEntries(pool),
    async transaction(fn, isolation) {
      const connection = await pool.getConnection()
      try {
        if (isolation) await connection.query(`SET TRANSACTION ISOLATION LEVEL ${isolation}`)
        await connection.beginTransaction()
        const result = await fn(plainHandle(connection)).catch(async (error) => {
          await connection.rollback()
          throw error
        })
        await connection.commit()
        return result
      } finally {
        connection.release()
      }
    },
    close: () => pool.end(),
  }),
}

function plainHandle(connection: PoolConnection): OwnTransaction {
  return {
    ...plainEntries(connection),
    async nested(fn) {
      await connection.query('SAVEPOINT nested')
      const result = await fn(plainHandle(connection)).catch(async (error) => {
        await connection.query('ROLLBACK TO nested')
        throw error
      })
      await connection.query('RELEASE SAVEPOINT nested')
      return result
    },
  }
}

function plainEntries(db: Pool | PoolConnection): Entries {
  return {
    insert: (id, amount, parentId) => db.query('insert into entries values (?, ?, ?)', [id, amount, parentId]),
    add: (id, change) => db.execute('update entries set amount = amount + ? where id = ?', [change, id]),
    read: async (id) => (await db.execute<RowDataPacket[]>('select * from entries where id = ?', [id]))[0][0]?.amount,
    raw: async (text) => (await db.query<RowDataPacket[]>(text))[0],
  }
}

const table = mysqlTable('entries', { id: int().primaryKey(), amount: int().notNull(), parentId: int('parent_id') })

const drizzleClient: Client<Pool> = {
  name: 'Drizzle',
  open: (txm) => drizzleOrm(drizzle(txm.pool), table, ([rows]) => rows),
}

/** Every client that the manual names for MySQL. */
export function mysqlClients(database: string): Client<Pool>[] {
  return [
    mysql2Client,
    kyselyClient,
    drizzleClient,
    { name: 'Knex', open: (txm) => knexOrm(knex({ client: 'mysql2', connectionPool: txm.pool, log: { warn() {} } })) },
    {
      name: 'TypeORM',
      open: (txm) =>
        typeormOrm(new DataSource({ type: 'mysql', driver: mysqlModule(txm), database, entities: [Entry] })),
    },
    {
      name: 'Sequelize',
      seesTransactions: true,
      open: (txm) => sequelizeOrm(scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))),
    },
  ]
}

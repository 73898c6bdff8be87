import type { ArgType, SqlQuery } from '@prisma/driver-adapter-utils'
import type { Driver } from 'txscope/driver'
import { dateText } from '../../stored-date.js'
import { argumentValue } from '../argument-value.js'
import type { Backend, Channel } from '../backend.js'
import { describeError } from './describe-error.js'
import { resultSet, typeCast, type Reply } from './result-set.js'

interface Queryable {
  query(options: object, values: unknown[]): Promise<Reply>
}

interface PromisePool extends Queryable {
  getConnection(): Promise<Queryable & { release(): void }>
}

/** `txm.pool`, which is a promise or a callback pool as the user's own is. */
export type MysqlPool = PromisePool | { promise(): PromisePool }

/** Prisma's statements on a mysql2 pool. Prisma's own adapter takes only the `mariadb` client. */
export function mysqlBackend(scopedPool: MysqlPool, driver: Driver): Backend {
  const pool = 'promise' in scopedPool ? scopedPool.promise() : scopedPool
  return {
    provider: 'mysql',
    send: (query) => send(pool, query),
    async hold() {
      const connection = await pool.getConnection()
      return { send: (query) => send(connection, query), release: () => connection.release() }
    },
    begin: (isolation) => [...(isolation ? [`SET TRANSACTION ISOLATION LEVEL ${isolation}`] : []), 'BEGIN'],
    describe: (error) => describeError(error, driver.classify(error)),
  }
}

/** Not a prepared statement: Prisma's text varies with the length of each list, and the server keeps only so many. */
async function send(target: Queryable, { sql, args, argTypes }: SqlQuery): ReturnType<Channel['send']> {
  const values = args.map((argument, index) => bind(argument, argTypes[index]))
  return resultSet(await target.query({ sql, typeCast, rowsAsArray: true, nestTables: false }, values))
}

function bind(argument: unknown, type: ArgType | undefined): unknown {
  const value = argumentValue(argument, type)
  // In quotes, MySQL would calculate with it as a floating-point number.
  if (type?.scalarType === 'decimal' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)) {
    return { toSqlString: () => value }
  }
  if (value instanceof Date) return dateText(value, type?.dbType)
  if (value instanceof Uint8Array) return Buffer.from(value)
  // mysql2 would write a list or an object as SQL.
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value
}

import { mysqlDriver } from '@txscope/mysql'
import { pgDriver } from '@txscope/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createTransactionManager } from 'txscope'

/** A manager on PostgreSQL or MySQL, by the URLs, with the few calls that differ between their clients. */
export function connect(url, replicaUrls = [], { max = 10, ...options } = {}) {
  const isMysql = url.startsWith('mysql:')
  const pools = [url, ...replicaUrls].map((address) =>
    isMysql
      ? mysql.createPool({ uri: address, connectionLimit: max })
      : new pg.Pool({ connectionString: address, max }),
  )
  const [driver, ...replicas] = pools.map((pool) => (isMysql ? mysqlDriver(pool) : pgDriver(pool)))
  const txm = createTransactionManager({ driver, replicas, ...options })
  const rows = async (client, sql) => {
    const result = await client.query(sql)
    return isMysql ? result[0] : result.rows
  }
  return {
    txm,
    rows,
    /** The first column of the first row, through `txm.pool` unless another client is given. */
    value: async (sql, client = txm.pool) => Object.values((await rows(client, sql))[0] ?? {})[0],
    checkOut: (pool) => (isMysql ? pool.getConnection() : pool.connect()),
    async close() {
      await txm.close()
      await Promise.allSettled(pools.map((pool) => pool.end()))
    },
  }
}

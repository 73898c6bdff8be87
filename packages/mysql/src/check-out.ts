import type { Pool, PoolConnection } from 'mysql2'
import { MysqlConnection } from './connection/mysql-connection.js'
import { forgetProfileAtFirstReset } from './connection/server-profile.js'
import type { Names } from './names.js'
import { poolConfigOf } from './pool-config.js'

/** Takes a connection out of `pool`, passing over those that another user of the pool has left unfit. */
export async function checkOut(pool: Pool, names: Names, onLost: (error: unknown) => void): Promise<MysqlConnection> {
  for (;;) {
    const native = await new Promise<PoolConnection>((resolve, reject) =>
      pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection))),
    )
    const connection = await MysqlConnection.open(native, names, onLost)
    if (poolConfigOf(pool).resetOnRelease) forgetProfileAtFirstReset(native)
    if (connection.isAtRest || connection.state === 'lost') return connection
    // START TRANSACTION would commit what its last user left open, and a statement outside a scope would be lost in it.
    connection.release(true)
  }
}

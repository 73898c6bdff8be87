import type { Socket } from 'node:net'
import type { Connection, ConnectionOptions, PoolConnection, RowDataPacket } from 'mysql2'
import mysql from 'mysql2'

const PATIENCE_MS = 10_000

/** mysql2's own pool makes a connection in this way, from a configuration that has been parsed already. */
const ConfiguredConnection = mysql.Connection as unknown as new (options: {
  config: ConnectionOptions
}) => Connection & { stream: Socket }

/** Finds the server's name and the client's address for a connection id, if the server has that id. */
export function fingerprintSql(threadId: number): string {
  return `SELECT CONCAT_WS(' ', @@hostname, @@port, host) AS fingerprint FROM information_schema.processlist WHERE id = ${threadId}`
}

/**
 * Stops the statement that `victim` is running, over a connection outside the pool, which may be full. Never rejects.
 * Behind a load balancer, or after a restart, the same id is somebody else's: then it stops nothing.
 */
export async function killQuery(victim: PoolConnection, fingerprint: string | undefined): Promise<void> {
  const { config, threadId } = victim
  let killer: InstanceType<typeof ConfiguredConnection> | undefined
  try {
    killer = new ConfiguredConnection({
      config: Object.create(
        Object.getPrototypeOf(config) as object,
        Object.getOwnPropertyDescriptors(config),
      ) as object,
    })
    killer.on('error', () => {}) // The statement rejects with the same error.
    const asking = killer.promise()
    const [[found]] = await asking.query<RowDataPacket[]>({
      sql: fingerprintSql(threadId),
      timeout: PATIENCE_MS,
      rowsAsArray: false,
      nestTables: false,
      typeCast: (_field, next) => next(),
    })
    if (found && String(found.fingerprint) === fingerprint) {
      await asking.query({ sql: `KILL QUERY ${threadId}`, timeout: PATIENCE_MS })
    }
    // A connection that closes without a goodbye is logged, and counted against its host.
    killer.end()
    killer.stream.destroySoon()
  } catch {
    killer?.destroy()
    killer?.stream.destroy()
  }
}

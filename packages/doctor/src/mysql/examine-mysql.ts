import type mysql from 'mysql2/promise'
import type { Report } from '../finding.js'
import { loadClient } from '../load-client.js'
import { checkConnections } from './check-connections.js'
import { checkDefaults } from './check-defaults.js'
import { checkDurability } from './check-durability.js'
import { checkReplication } from './check-replication.js'
import { connectionOptions } from './connection-options.js'
import { readServer } from './server.js'

export async function examineMysql(url: string, olderThanMs: number): Promise<Report> {
  const client = loadClient<typeof mysql>('mysql2/promise')
  const options = connectionOptions(url)
  const address = options.socketPath ?? `${options.host}:${options.port}`
  let connection: mysql.Connection | undefined
  try {
    connection = await client.createConnection(options)
    connection.on('error', () => {}) // The statement rejects too.
    const server = await readServer(connection)
    return {
      subject:
        `${server.isMariadb ? 'MariaDB' : 'MySQL'} ${server.variable('version')?.split('-')[0]} at ${address}` +
        (options.database ? `, database ${options.database}` : ''),
      findings: [
        ...(await checkDurability(server)),
        ...(await checkReplication(server, olderThanMs, options.password)),
        ...checkDefaults(server),
        ...(await checkConnections(server, olderThanMs, options.password)),
      ],
    }
  } catch (cause) {
    connection?.destroy()
    throw new Error(`Could not look at MySQL at ${address}`, { cause })
  } finally {
    connection?.end().catch(() => {})
  }
}

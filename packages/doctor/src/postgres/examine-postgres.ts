import type pg from 'pg'
import type { Report } from '../finding.js'
import { loadClient } from '../load-client.js'
import { PATIENCE_MS } from '../patience.js'
import { checkConnections } from './check-connections.js'
import { checkDurability } from './check-durability.js'
import { checkDefaults } from './check-defaults.js'
import { checkReplication } from './check-replication.js'
import { readServer } from './server.js'

export async function examinePostgres(url: string, olderThanMs: number): Promise<Report> {
  const client = new (loadClient<typeof pg>('pg').Client)({
    connectionString: url,
    fallback_application_name: 'txscope-doctor',
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
  })
  const address = `${client.host}:${client.port}`
  const password = client.password || undefined
  // Left to itself, pg answers a request for a missing password with a complaint about types.
  let wantsPassword = false
  client.connection.once('authenticationSASL', () => {
    wantsPassword = true
  })
  client.on('error', () => {}) // The statement rejects too.
  try {
    await client.connect()
    const server = await readServer(client)
    return {
      subject: `PostgreSQL ${server.setting('server_version')} at ${address}, database ${server.database}`,
      findings: [
        ...(await checkDurability(server)),
        ...(await checkReplication(server, olderThanMs)),
        ...checkDefaults(server),
        ...(await checkConnections(server, olderThanMs, password)),
      ],
    }
  } catch (error) {
    const cause = wantsPassword && !client.password ? 'it asks for a password, and the URL has none.' : error
    throw new Error(`Could not look at PostgreSQL at ${address}`, { cause })
  } finally {
    client.end().catch(() => {})
  }
}

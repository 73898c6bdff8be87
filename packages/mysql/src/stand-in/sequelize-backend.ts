import type { ConnectionOptions } from 'mysql2'
import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { SequelizeBackend } from 'txscope/orm'
import { ClientSettings } from '../pool/client-settings.js'
import { ScopedConnection } from '../pool/scoped-connection.js'
import { checkDatabase } from './check-database.js'
import { poolPartsOf } from './pool-parts-of.js'
import { RowCounts } from './row-counts.js'
import { SequelizeSession } from './sequelize-session.js'

/** Stands in for the mysql2 module under one Sequelize. */
export function sequelizeBackend(
  txm: TransactionManager,
): SequelizeBackend<{ dialect: 'mysql'; dialectModule: object }> {
  const parts = poolPartsOf(txm, 'scopedSequelize()')
  const { router, readRouter } = engineOf(txm)
  const counts = new RowCounts(parts)
  const sessions = new WeakMap<object, SequelizeSession>()
  const dialectModule = {
    createConnection(config: ConnectionOptions): ScopedConnection {
      counts.expect(config)
      const settings = new ClientSettings(config, { needsBackslashEscapes: true })
      const session = new SequelizeSession(txm, parts, settings, counts)
      const connection = new ScopedConnection({ session, config, settings, lastServer: parts.lastServer })
      sessions.set(connection, session)
      process.nextTick(() => connection.emit('connect'))
      return connection
    },
  }
  return {
    options: { dialect: 'mysql', dialectModule },
    check(config) {
      const { database, replication } = config as { database?: string; replication?: { write?: { database?: string } } }
      checkDatabase(replication?.write?.database ?? database, parts)
    },
    lend: (connection, purpose, isForReads) =>
      sessions.get(connection)?.lend(purpose, isForReads ? readRouter : router),
  }
}

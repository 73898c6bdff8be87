import type { PostgresOptions, PostgresServer } from '../postgres.js'
import type { Replica } from './replica.js'

/**
 * Starts a streaming standby. The primary is stopped for a copy of its data and started again, so connect afterwards.
 * If `synchronous`, the primary's commits wait until the standby has received them.
 */
export async function startPostgresReplica(
  primary: PostgresServer,
  options?: PostgresOptions & { synchronous?: boolean },
): Promise<Replica<PostgresServer>> {
  const server = await primary.startStandby(options)
  const holds = async (condition: string, params?: unknown[]): Promise<boolean> =>
    (await server.query(`select where ${condition}`, params)).length > 0

  return {
    server,
    async pause() {
      await server.query('select pg_wal_replay_pause()')
      await server.waitUntil(() => holds(`pg_get_wal_replay_pause_state() = 'paused'`))
    },
    async resume() {
      await server.query('select pg_wal_replay_resume()')
    },
    async untilCaughtUp() {
      // The position at which the log is written to lags behind asynchronous commits, and the one at which it is inserted
      // can lie past a page's header, which replay never reaches. The end of a record of our own is neither.
      const [row] = await primary.query<{ position: string }>(
        `select pg_logical_emit_message(true, 'local-servers', '') as position,
          set_config('synchronous_commit', 'local', true)`,
      )
      await server.waitUntil(() => holds('pg_last_wal_replay_lsn() >= $1', [row?.position]))
    },
    promote: () => server.promote(),
  }
}

import { warn, type Finding } from '../finding.js'
import { FRESH, freshWorks } from '../replicas/lag.js'
import { checkFollowers } from './check-followers.js'
import { checkReplay } from './check-replay.js'
import { quoteName } from './quote.js'
import type { Server } from './server.js'

/** What `replica: 'fresh'` calls on the primary or on a standby. Anyone may, unless that has been revoked. */
const POSITION_FUNCTIONS = [
  'pg_control_system()',
  'pg_control_checkpoint()',
  'pg_control_recovery()',
  'pg_current_wal_insert_lsn()',
  'pg_last_wal_replay_lsn()',
  'pg_walfile_name(pg_lsn)',
]

/** Has nothing to say of a server that is no standby and has none. */
export async function checkReplication(server: Server, olderThanMs: number): Promise<Finding[]> {
  const lag = await (server.isStandby ? checkReplay : checkFollowers)(server, olderThanMs)
  return lag ? [lag, await checkFreshReads(server)] : []
}

async function checkFreshReads(server: Server): Promise<Finding> {
  const forbidden = await server.query<{ name: string }>(`
    select name from unnest(array['${POSITION_FUNCTIONS.join("', '")}']) as name
    where not has_function_privilege('pg_catalog.' || name, 'execute')`)
  if (forbidden.length === 0) return freshWorks()
  return warn(FRESH, "This role may not read places in the log, so replica: 'fresh' always goes to the primary.", [
    '-- On the primary:',
    ...forbidden.map(({ name }) => `GRANT EXECUTE ON FUNCTION pg_catalog.${name} TO ${quoteName(server.role)};`),
  ])
}

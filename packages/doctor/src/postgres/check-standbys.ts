import { fail, ok, warn, type Finding } from '../finding.js'
import { quoteName } from './quote.js'
import type { Server } from './server.js'

const CHECK = 'synchronous_standbys'
const SETTING = 'synchronous_standby_names'

export async function checkStandbys(server: Server): Promise<Finding> {
  if (server.isStandby) {
    const message = "This server is a standby. The primary's settings decide whether a commit is safe."
    return warn(CHECK, message, ['-- Run txscope-doctor on the primary too.'])
  }
  // A logical consumer is no failover target, unless it has been named as synchronous.
  const standbys = await server.query<{ name: string; isSynchronous: boolean | null }>(`
    select application_name as name, sync_state in ('sync', 'quorum') as "isSynchronous" from pg_stat_replication
    where sync_state <> 'async' or state is distinct from 'backup' and pid not in (
      select active_pid from pg_replication_slots where slot_type = 'logical' and active)`)
  const names = server.setting(SETTING)

  if (!names) {
    if (standbys.length === 0) return ok(CHECK, "None, and no standby: a commit is as safe as this server's disk.")
    return warn(
      CHECK,
      `None of the ${standbys.length} connected is synchronous, so a failover can lose confirmed commits.`,
      [
        '-- Commits will then wait while no standby is connected.',
        ...server.change(SETTING, `ANY 1 (${standbys.map(({ name }) => (name ? quoteName(name) : '*')).join(', ')})`),
      ],
    )
  }

  const wanted = Number(/^\s*(?:(?:any|first)\s+)?(\d+)\s*\(/i.exec(names)?.[1] ?? 1)
  if (!server.seesAll && standbys.length >= wanted) {
    const message = 'This role may not see whether the standbys are synchronous. If they are not, every COMMIT hangs.'
    return warn(CHECK, message, [`GRANT pg_read_all_stats TO ${quoteName(server.role)};`])
  }
  const present = standbys.filter(({ isSynchronous }) => isSynchronous).length
  if (present >= wanted) return ok(CHECK, `${present} connected, of ${wanted} needed: a commit survives a failover.`)
  return fail(CHECK, `${present} connected, of ${wanted} needed (${names}). A COMMIT that waits for them hangs.`, [
    '-- Bring the standby back. Or, if commits may live on this server alone:',
    ...server.change(SETTING, ''),
  ])
}

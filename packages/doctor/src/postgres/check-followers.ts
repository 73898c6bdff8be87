import { formatAge } from '../activity/session.js'
import { ok, warn, type Finding } from '../finding.js'
import { behind, formatBytes, LAG } from '../replicas/lag.js'
import { lookAgain } from './look-again.js'
import { quoteName, quoteText } from './quote.js'
import type { Server } from './server.js'

interface Follower {
  name: string
  /** `null` if the role may not see it. */
  state: string | null
  /** Places in the log, in bytes: how far the primary has flushed, and how far the standby has replayed. */
  flushed: string
  replayed: string | null
  /** As of the standby's last report. */
  lagMs: number | null
}

// Backups and logical consumers are no standbys, nor is an archiver such as pg_receivewal, which replays nothing.
const FOLLOWERS = `
  select concat_ws(' at ', nullif(application_name, ''), host(client_addr)) || ' (pid ' || pid || ')' as name, state,
    (pg_current_wal_flush_lsn() - '0/0')::text as flushed, (replay_lsn - '0/0')::text as replayed,
    extract(epoch from replay_lag)::float8 * 1000 as "lagMs"
  from pg_stat_replication
  where (state is null or state <> 'backup' and (replay_lsn is not null or write_lsn is null and state = 'catchup'))
    and pid not in (select active_pid from pg_replication_slots where slot_type = 'logical' and active)
  order by pid`

const IDLE_SLOTS = `
  select slot_name as name, (pg_current_wal_flush_lsn() - restart_lsn)::float8 as bytes from pg_replication_slots
  where slot_type = 'physical' and not active and restart_lsn is not null order by 1`

/** The lag of each standby, as its primary sees it; `undefined` if it knows of none. */
export async function checkFollowers(server: Server, olderThanMs: number): Promise<Finding | undefined> {
  const read = (): Promise<Follower[]> => server.query<Follower>(FOLLOWERS)
  const first = await read()
  const slots = await server.query<{ name: string; bytes: number }>(IDLE_SLOTS)
  if (first.length + slots.length === 0) return undefined
  if (first.some(({ state }) => state === null)) {
    return warn(LAG, `This role may not see how far behind the ${first.length} connected are.`, [
      `GRANT pg_read_all_stats TO ${quoteName(server.role)};`,
    ])
  }

  const keepsUp = ({ replayed }: Follower): boolean => BigInt(replayed ?? 0) >= BigInt(first[0]?.flushed ?? 0)
  const followers = await lookAgain(first, read, (now) => now.every(keepsUp))
  const late = followers.filter((follower) => !keepsUp(follower))
  const details = [
    ...followers.map((follower) => `${follower.name}: ${keepsUp(follower) ? 'keeps up' : describeLag(follower)}`),
    ...slots.map(({ name, bytes }) => `slot ${name}: not connected, ${formatBytes(bytes)} of log behind`),
  ]
  if (late.length + slots.length === 0) return ok(LAG, `Each of the ${followers.length} connected keeps up.`, details)

  const lags = late.flatMap(({ lagMs }) => lagMs ?? [])
  return behind(lags.length > 0 ? Math.max(...lags) : null, olderThanMs)(
    LAG,
    `${late.length + slots.length} of ${followers.length + slots.length} standbys behind or away. Reads from them are stale.`,
    [
      '-- Run txscope-doctor on each of those: it tells whether replay is paused or the link is broken.',
      ...slots.map(
        ({ name }) => `-- If its standby is gone for good: SELECT pg_drop_replication_slot(${quoteText(name)});`,
      ),
    ],
    details,
  )
}

function describeLag({ flushed, replayed, lagMs }: Follower): string {
  if (replayed === null) return 'has not yet said how far it is'
  const time = lagMs === null ? '' : `, and ${formatAge(lagMs)} at its last report`
  return `${formatBytes(Number(BigInt(flushed) - BigInt(replayed)))} of log behind${time}`
}

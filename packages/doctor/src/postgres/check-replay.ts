import { formatAge } from '../activity/session.js'
import { fail, ok, warn, type Finding } from '../finding.js'
import { behind, formatBytes, LAG, STALE_READS } from '../replicas/lag.js'
import { lookAgain } from './look-again.js'
import { quoteName } from './quote.js'
import type { Server } from './server.js'

interface Replay {
  /** Places in the log, in bytes: the furthest that the standby has heard of, and how far it has replayed. */
  known: string
  replayed: string
  /** The age of the last transaction that it has replayed; `null` if there was none since it started. */
  ageMs: number | null
  isPaused: boolean
  hasReceiver: boolean
  /** `null` without a receiver, or if the role may not see it. */
  link: string | null
}

const REPLAY = `
  select (greatest(pg_last_wal_receive_lsn(), latest_end_lsn, replayed) - '0/0')::text as known,
    (replayed - '0/0')::text as replayed,
    extract(epoch from clock_timestamp() - pg_last_xact_replay_timestamp())::float8 * 1000 as "ageMs",
    pg_is_wal_replay_paused() as "isPaused", pid is not null as "hasReceiver", status as link
  from pg_last_wal_replay_lsn() as replayed left join pg_stat_wal_receiver on true`

/** The lag of the standby that the doctor is connected to. */
export async function checkReplay(server: Server, olderThanMs: number): Promise<Finding> {
  const read = async (): Promise<Replay> => (await server.query<Replay>(REPLAY))[0]!
  const first = await read()
  const keepsUp = ({ replayed }: Replay): boolean => BigInt(replayed) >= BigInt(first.known)
  const replay = await lookAgain(first, read, (now) => now.isPaused || (keepsUp(now) && isLinked(now)))
  const distance = describeDistance(replay)

  if (replay.isPaused) {
    return fail(LAG, `Replay is paused. ${distance} ${STALE_READS}`, ['SELECT pg_wal_replay_resume();'])
  }
  if (!isLinked(replay)) return unlinked(server, replay)
  if (!keepsUp(replay)) {
    const delay = server.setting('recovery_min_apply_delay')
    const fix =
      delay === '0'
        ? ['-- Look for a query here that holds replay up (see max_standby_streaming_delay), or for a slow disk.']
        : [
            `-- It is set to stay ${delay} behind. If that is not meant:`,
            ...server.change('recovery_min_apply_delay', '0'),
          ]
    return behind(replay.ageMs, olderThanMs)(LAG, `${distance} ${STALE_READS}`, fix)
  }
  if (replay.link === null) {
    return warn(LAG, 'It has replayed all that it has received, but this role may not see whether more is coming.', [
      '-- On the primary:',
      `GRANT pg_read_all_stats TO ${quoteName(server.role)};`,
    ])
  }
  return ok(LAG, 'This standby is streaming, and keeps up with its primary.')
}

function isLinked({ hasReceiver, link }: Replay): boolean {
  return hasReceiver && (link === null || link === 'streaming')
}

function unlinked(server: Server, { ageMs }: Replay): Finding {
  const last = ageMs === null ? '' : ` The last transaction that it replayed is ${formatAge(ageMs)} old.`
  const message = `This standby is not streaming from a primary, so it cannot tell how far behind it is.${last}`
  const fix = ["-- Check that the primary is up, and primary_conninfo. The standby's log says why it cannot connect."]
  if (!server.setting('restore_command')) return fail(LAG, message, fix)
  return warn(LAG, `${message} It may still get whole files of log through restore_command.`, fix)
}

function describeDistance({ known, replayed, ageMs }: Replay): string {
  const bytes = Number(BigInt(known) - BigInt(replayed))
  if (bytes === 0) return 'No log is waiting yet.'
  // The primary may have been idle for part of that time.
  return `It is ${formatBytes(bytes)} of log${ageMs === null ? '' : ` and up to ${formatAge(ageMs)}`} behind.`
}

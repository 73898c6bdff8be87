import { excerpt } from '../activity/excerpt.js'
import { formatAge } from '../activity/session.js'
import { fail, ok, type Finding } from '../finding.js'
import { behind, formatBytes, LAG, NOTICEABLE_MS, STALE_READS } from '../replicas/lag.js'
import type { Server } from './server.js'

/** A replica's link to one primary, in the same terms for MySQL and MariaDB. */
export interface Channel {
  source: string
  isReceiving: boolean
  isApplying: boolean
  /** `null` while either thread is stopped. */
  lagMs: number | null
  /** The log that it has received and not applied, in words; `undefined` if there is none. */
  backlog: string | undefined
  delaySeconds: number
  errors: string[]
  /** The SQL that starts its threads. */
  start: string
}

type Status = Record<string, string | number | null | undefined>

/** Resolves to `undefined` if the account lacks the privilege. */
export async function readChannels(server: Server, password?: string): Promise<Channel[] | undefined> {
  const rows = await server.queryIfAllowed<Status>(server.isMariadb ? 'show all slaves status' : 'show replica status')
  return rows?.map(withMysqlNames).map((status) => ({
    source: `${status.Source_Host}:${status.Source_Port}`,
    isReceiving: status.Replica_IO_Running === 'Yes',
    isApplying: status.Replica_SQL_Running === 'Yes',
    lagMs: status.Seconds_Behind_Source === null ? null : Number(status.Seconds_Behind_Source) * 1_000,
    backlog: backlogOf(status),
    delaySeconds: Number(status.SQL_Delay),
    // An error may quote the statement that failed.
    errors: [status.Last_IO_Error, status.Last_SQL_Error].flatMap(
      (text) => excerpt(String(text ?? ''), password) ?? [],
    ),
    start: status.Connection_name ? 'START ALL SLAVES;' : 'START REPLICA;',
  }))
}

export function checkChannels(channels: Channel[], olderThanMs: number): Finding {
  const findings = channels.map((channel) => checkChannel(channel, olderThanMs))
  const [worst, ...others] = (['fail', 'warn', 'ok'] as const).flatMap((severity) =>
    findings.filter((finding) => finding.severity === severity),
  )
  return { ...worst!, details: [...(worst!.details ?? []), ...others.map(({ message }) => message)] }
}

function checkChannel(channel: Channel, olderThanMs: number): Finding {
  const { source, isReceiving, isApplying, lagMs, backlog, delaySeconds, errors, start } = channel
  if (!isReceiving || !isApplying) {
    const faults = [
      ...(isReceiving ? [] : [`It is not receiving from ${source}, so it cannot tell how far behind it is.`]),
      ...(isApplying ? [] : [`Replay of the log of ${source} is stopped.`]),
      ...(backlog ? [`It has ${backlog} waiting.`] : []),
    ]
    const first = errors.length > 0 ? ['-- Mend the cause of the error. Then, if a thread is still stopped:'] : []
    return fail(LAG, `${faults.join(' ')} ${STALE_READS}`, [...first, start], errors)
  }
  // The server counts in whole seconds, so it can say 1 of a transaction that is a millisecond old.
  if (lagMs === null || lagMs <= NOTICEABLE_MS) return ok(LAG, `This replica keeps up with ${source}.`)
  return behind(lagMs, olderThanMs)(
    LAG,
    `It is ${backlog ? `${backlog} and ` : ''}${formatAge(lagMs)} behind ${source}. ${STALE_READS}`,
    [
      delaySeconds > 0
        ? `-- It is set to stay ${formatAge(delaySeconds * 1_000)} behind. If that is not meant, set its delay to 0.`
        : '-- Look for a lock here that holds replay up, for a large transaction, or for a slow disk.',
    ],
  )
}

function withMysqlNames(status: Status): Status {
  const rename = (name: string): string => name.replace('Master', 'Source').replace('Slave', 'Replica')
  return Object.fromEntries(Object.entries(status).map(([name, value]) => [rename(name), value]))
}

/** The two places are in the primary's files, whose sizes a replica does not know. */
function backlogOf(status: Status): string | undefined {
  const { Source_Log_File: received, Relay_Source_Log_File: applied } = status
  if (!received || !applied) return undefined
  if (received !== applied) return `the log from ${applied} to ${received}`
  const bytes = Number(status.Read_Source_Log_Pos) - Number(status.Exec_Source_Log_Pos)
  return bytes > 0 ? `${formatBytes(bytes)} of log` : undefined
}

import { checkActivity, type BlindSpot } from '../activity/check-activity.js'
import { checkDeadlocks } from '../activity/check-deadlocks.js'
import { checkPrepared } from '../activity/check-prepared.js'
import { excerpt } from '../activity/excerpt.js'
import { formatAge, type Session } from '../activity/session.js'
import type { Finding } from '../finding.js'
import { quoteName, quoteText } from './quote.js'
import type { Server } from './server.js'

const msSince = (time: string): string => `(extract(epoch from clock_timestamp() - ${time}) * 1000)::float8`

// An aborted transaction has no xact_start. pg_locks has had waitstart since version 14, so it is read by way of JSON.
const SESSIONS = `
  with waits as (
    select pid, min((to_jsonb(pg_locks) ->> 'waitstart')::timestamptz) as since from pg_locks where not granted group by pid
  )
  select pid as id,
    concat('pid ', pid, ' (', coalesce(usename, backend_type), ' on ' || datname, ', ' || nullif(application_name, ''), ')') as label,
    coalesce(state like 'idle%', false) as "isIdle",
    case when backend_type = 'client backend' and state not in ('idle', 'disabled')
      then ${msSince('coalesce(xact_start, state_change)')} end as "transactionMs",
    ${msSince('state_change')} as "stateMs",
    case when waits.pid is not null then coalesce(${msSince('coalesce(since, query_start)')}, 0) end as "waitMs",
    case when waits.pid is not null then pg_blocking_pids(pid) else '{}' end as "blockedBy",
    query as statement,
    coalesce(state = 'disabled', false) as "isUntracked"
  from pg_stat_activity left join waits using (pid)
  where pid <> pg_backend_pid()
  order by xact_start`

/** Checks what is stuck, in every database of the server. */
export async function checkConnections(server: Server, olderThanMs: number, password?: string): Promise<Finding[]> {
  const rows = await server.query<Omit<Session, 'end'> & { isUntracked: boolean }>(SESSIONS)
  const sessions = rows.map((row) => ({
    ...row,
    statement: excerpt(row.statement, password),
    end: `SELECT pg_terminate_backend(${row.id});`,
  }))
  const isAnyUntracked = rows.some(({ isUntracked }) => isUntracked)
  return [
    ...checkActivity(sessions, olderThanMs, blindSpot(server, isAnyUntracked)),
    await checkDeadlockCounter(server),
    await checkPreparedTransactions(server, olderThanMs),
  ]
}

function blindSpot(server: Server, isAnyUntracked: boolean): BlindSpot | undefined {
  if (!server.seesAll) {
    return {
      reason: `The role ${quoteName(server.role)} may not see what other roles' connections do`,
      fix: [`GRANT pg_read_all_stats TO ${quoteName(server.role)};`],
    }
  }
  if (isAnyUntracked) return { reason: 'track_activities is off', fix: server.change('track_activities', 'on') }
  return undefined
}

async function checkDeadlockCounter(server: Server): Promise<Finding> {
  const [row] = await server.query<{ deadlocks: string }>(
    'select deadlocks from pg_stat_database where datname = current_database()',
  )
  const where = 'in this database since its statistics were reset'
  return checkDeadlocks(Number(row?.deadlocks), where, server.change('log_lock_waits', 'on'))
}

async function checkPreparedTransactions(server: Server, olderThanMs: number): Promise<Finding> {
  const rows = await server.query<{ gid: string; owner: string; database: string; ageMs: number }>(
    `select gid, owner, database, ${msSince('prepared')} as "ageMs" from pg_prepared_xacts order by prepared`,
  )
  const prepared = rows.map(({ gid, owner, database, ageMs }) => ({
    description: `${quoteText(gid)} (${owner} on ${database}), prepared ${formatAge(ageMs)} ago`,
    rollback: [
      `ROLLBACK PREPARED ${quoteText(gid)};${database === server.database ? '' : ` -- in database ${database}`}`,
    ],
  }))
  return checkPrepared(prepared, { isAnyOld: rows.some(({ ageMs }) => ageMs >= olderThanMs) })
}

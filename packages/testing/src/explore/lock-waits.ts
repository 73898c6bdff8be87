import { UnsupportedError } from 'txscope'
import type { Connection, Row } from 'txscope/driver'
import { sessionIdOf } from '../session-id.js'

/** For each session that waits for a lock, those that it waits for; `undefined` where the database does not say. */
export type Waits = Map<number, readonly number[] | undefined>

export type ReadWaits = (sessionIds: readonly number[]) => Promise<Waits>

type Query = (sql: string, params?: unknown[]) => Promise<readonly Row[]>

const ACCESS_DENIED: readonly unknown[] = ['ER_SPECIFIC_ACCESS_DENIED_ERROR', 'ER_TABLEACCESS_DENIED_ERROR']

/** Checks that PostgreSQL can tell this connection who is blocked, and resolves to the way to ask. */
export async function postgresWaits(connection: Connection): Promise<ReadWaits> {
  const query = queryOn(connection)
  const [backend] = await query('SELECT pg_backend_pid()::text AS pid')
  if (Number(backend?.pid) !== sessionIdOf(connection)) {
    throw new UnsupportedError(
      'explore() cannot tell who is blocked through a pooler such as PgBouncer. Connect to PostgreSQL directly.',
    )
  }
  return async (sessionIds) => {
    const rows = await query(
      "SELECT pid::text, array_to_string(pg_blocking_pids(pid) || pg_safe_snapshot_blocking_pids(pid), ',') AS holders " +
        'FROM unnest($1::int[]) AS pid',
      [sessionIds],
    )
    const waiting = rows.filter(({ holders }) => holders !== '')
    return new Map(waiting.map(({ pid, holders }) => [Number(pid), (holders as string).split(',').map(Number)]))
  }
}

/** Checks that MySQL or MariaDB can tell this connection who is blocked, and resolves to the way to ask. */
export async function mysqlWaits(connection: Connection): Promise<ReadWaits> {
  const query = queryOn(connection)
  const [server] = await query('SELECT VERSION() AS version, @@performance_schema AS instrumented')
  const isMariadb = String(server?.version).includes('MariaDB')
  if (!isMariadb && Number(server?.instrumented) !== 1) {
    throw new UnsupportedError('explore() must see who is blocked. Start MySQL with performance_schema on.')
  }
  // `information_schema.innodb_trx` would serve both, but it is a cache that stands still while anybody polls it.
  const rowWaiters = isMariadb ? waitersInStatusReport : waitersInPerformanceSchema
  const read: ReadWaits = async (sessionIds) => {
    const waiting = (await rowWaiters(query)).filter((id) => sessionIds.includes(id))
    return new Map([...waiting.map((id) => [id, undefined] as const), ...(await serverLockWaits(query, sessionIds))])
  }
  try {
    await read([sessionIdOf(connection)])
  } catch (cause) {
    if (!ACCESS_DENIED.includes((cause as { code?: unknown }).code)) throw cause
    const privilege = isMariadb ? 'PROCESS' : 'SELECT on performance_schema'
    throw new UnsupportedError(`explore() must see who is blocked. Grant ${privilege} to the pool's user.`, { cause })
  }
  return read
}

async function waitersInStatusReport(query: Query): Promise<number[]> {
  const [report] = await query('SHOW ENGINE INNODB STATUS')
  const transactions = String(report?.Status).split('LIST OF TRANSACTIONS FOR EACH SESSION')[1] ?? ''
  return [...transactions.matchAll(/^LOCK WAIT .*\n\w+ thread id (\d+),/gm)].map(([, id]) => Number(id))
}

/** MySQL's status report leaves out a transaction that has only read, even while it waits. */
async function waitersInPerformanceSchema(query: Query): Promise<number[]> {
  const rows = await query(
    'SELECT processlist_id AS id FROM performance_schema.data_lock_waits ' +
      'JOIN performance_schema.threads ON thread_id = requesting_thread_id',
  )
  return rows.map(({ id }) => Number(id))
}

/** Waits for the locks that are not InnoDB's: named locks, and those on a table's definition. */
async function serverLockWaits(query: Query, sessionIds: readonly number[]): Promise<Waits> {
  const waits: Waits = new Map()
  const sessions = await query(
    `SELECT id AS id, info AS info FROM information_schema.processlist WHERE id IN (${sessionIds.join(', ')}) ` +
      "AND (state = 'User lock' OR state LIKE 'Waiting for%lock')",
  )
  for (const { id, info } of sessions) {
    // A session keeps its state until it wakes, but a named lock has its new holder at once.
    const names = [...String(info).matchAll(/GET_LOCK\('([^']*)'/gi)].map(([, name]) => name)
    const [holders] = names.length ? await query(`SELECT ${names.map(() => 'IS_USED_LOCK(?)').join()}`, names) : []
    const rivals = holders && Object.values(holders).filter((holder) => holder && Number(holder) !== Number(id))
    if (rivals?.length !== 0) waits.set(Number(id), rivals?.map(Number))
  }
  return waits
}

function queryOn(connection: Connection): Query {
  return async (sql, params) => (await connection.execute({ sql, params, isInternal: true })).rows
}

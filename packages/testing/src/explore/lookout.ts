import { UnsupportedError } from 'txscope'
import type { Connection, Driver } from 'txscope/driver'
import { sessionIdOf } from '../session-id.js'

/** For each session that waits for a lock, those that it waits for; `undefined` where the database does not say. */
export type Waits = Map<number, readonly number[] | undefined>

type Ask = (connection: Connection, sessionIds: readonly number[]) => Promise<Waits>

/** A connection of its own, on which the database is asked who is blocked. */
export class Lookout {
  readonly #connection: Connection
  readonly #ask: Ask

  static async open(driver: Driver): Promise<Lookout> {
    const { system } = driver
    if (system !== 'postgresql' && system !== 'mysql') {
      throw new UnsupportedError(
        `explore() needs a database that runs transactions side by side and says which are blocked, which ${system} ` +
          'does not. Run it on PostgreSQL, MySQL or MariaDB.',
      )
    }
    const connection = await driver.connect(() => {})
    try {
      await (system === 'mysql' ? checkMysql(connection) : checkPostgres(connection))
      return new Lookout(connection, system === 'mysql' ? askMysql : askPostgres)
    } catch (error) {
      connection.release(false)
      throw error
    }
  }

  private constructor(connection: Connection, ask: Ask) {
    this.#connection = connection
    this.#ask = ask
  }

  waits(sessionIds: readonly number[]): Promise<Waits> {
    return this.#ask(this.#connection, sessionIds)
  }

  close(): void {
    this.#connection.release(false)
  }
}

async function checkPostgres(connection: Connection): Promise<void> {
  const { rows } = await connection.execute({ sql: 'SELECT pg_backend_pid()::text AS pid' })
  if (Number(rows[0]?.pid) === sessionIdOf(connection)) return
  throw new UnsupportedError(
    'explore() cannot tell who is blocked through a pooler such as PgBouncer. Connect to PostgreSQL directly.',
  )
}

async function askPostgres(connection: Connection, sessionIds: readonly number[]): Promise<Waits> {
  const { rows } = await connection.execute({
    sql:
      "SELECT pid::text, array_to_string(pg_blocking_pids(pid) || pg_safe_snapshot_blocking_pids(pid), ',') AS holders " +
      'FROM unnest($1::int[]) AS pid',
    params: [sessionIds],
  })
  const waiting = rows.filter(({ holders }) => holders !== '')
  return new Map(waiting.map(({ pid, holders }) => [Number(pid), (holders as string).split(',').map(Number)]))
}

async function checkMysql(connection: Connection): Promise<void> {
  try {
    await askMysql(connection, [sessionIdOf(connection)])
  } catch (cause) {
    if ((cause as { code?: unknown }).code !== 'ER_SPECIFIC_ACCESS_DENIED_ERROR') throw cause
    throw new UnsupportedError("explore() must see who is blocked. Grant PROCESS to the pool's user.", { cause })
  }
}

/** `information_schema.innodb_trx` would be simpler, but it is a cache that stands still while anybody polls it. */
async function askMysql(connection: Connection, sessionIds: readonly number[]): Promise<Waits> {
  const query = async (sql: string, params?: unknown[]): Promise<Record<string, unknown>[]> =>
    (await connection.execute({ sql, params })).rows
  const [report] = await query('SHOW ENGINE INNODB STATUS')
  const transactions = String(report?.Status).split('LIST OF TRANSACTIONS FOR EACH SESSION')[1] ?? ''
  const waiting = [...transactions.matchAll(/^LOCK WAIT .*\n\w+ thread id (\d+),/gm)].map(([, id]) => Number(id))
  const waits: Waits = new Map(waiting.filter((id) => sessionIds.includes(id)).map((id) => [id, undefined]))

  const others = await query(
    `SELECT id AS id, info AS info FROM information_schema.processlist WHERE id IN (${sessionIds.join(', ')}) ` +
      "AND (state = 'User lock' OR state LIKE 'Waiting for%lock')",
  )
  for (const { id, info } of others) {
    // A session keeps its state until it wakes, but a named lock has its new holder at once.
    const names = [...String(info).matchAll(/GET_LOCK\('([^']*)'/gi)].map(([, name]) => name)
    const [holders] = names.length ? await query(`SELECT ${names.map(() => 'IS_USED_LOCK(?)').join()}`, names) : []
    const rivals = holders && Object.values(holders).filter((holder) => holder && Number(holder) !== Number(id))
    if (rivals?.length !== 0) waits.set(Number(id), rivals?.map(Number))
  }
  return waits
}

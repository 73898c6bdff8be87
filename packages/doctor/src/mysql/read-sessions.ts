import { excerpt } from '../activity/excerpt.js'
import type { Session } from '../activity/session.js'
import type { Server } from './server.js'

interface Transaction {
  id: string
  connection: number
  ageMs: number
  waitMs: number | null
  locks: number
}

interface Process {
  id: number
  user: string
  db: string | null
  command: string
  state: string | null
  seconds: number
  statement: string | null
}

// InnoDB gives its times in the system's zone, whatever the session's is.
const msSince = (time: string): string =>
  `1000 * timestampdiff(second, ${time}, convert_tz(now(), @@session.time_zone, 'SYSTEM'))`

const TRANSACTIONS = `
  select cast(trx_id as char) as id, trx_mysql_thread_id as connection, ${msSince('trx_started')} as ageMs,
    ${msSince('trx_wait_started')} as waitMs, trx_lock_structs as locks
  from information_schema.innodb_trx`

const PROCESSES = `
  select id as id, user as user, db as db, command as command, state as state, time as seconds, info as statement
  from information_schema.processlist where id <> connection_id() order by id`

const MARIADB_WAITS = `
  select cast(requesting_trx_id as char) as waiter, cast(blocking_trx_id as char) as holder
  from information_schema.innodb_lock_waits`

const MYSQL_WAITS = `
  select cast(requesting_engine_transaction_id as char) as waiter, cast(blocking_engine_transaction_id as char) as holder
  from performance_schema.data_lock_waits`

/** The states in which a connection waits for a lock that is not InnoDB's. The server does not name the holder. */
const SERVER_LOCK_WAIT = /^(Waiting for .* lock|User lock)$/

/**
 * The other connections, and the ages of the transactions that have none. Resolves to `undefined` without the
 * PROCESS privilege.
 */
export async function readSessions(
  server: Server,
  password?: string,
): Promise<{ sessions: Session[]; detachedMs: number[] } | undefined> {
  const transactions = await server.queryIfAllowed<Transaction>(TRANSACTIONS)
  if (!transactions) return undefined
  const waits = await server.queryIfAllowed<{ waiter: string; holder: string }>(
    server.isMariadb ? MARIADB_WAITS : MYSQL_WAITS,
  )
  const blockersOf = (waiter: Transaction): number[] =>
    (waits ?? []).flatMap((wait) => {
      if (wait.waiter !== waiter.id) return []
      // MariaDB gives the id 0 to all that have not written. Better to name no holder than to have the wrong one killed.
      const holders = transactions.filter((other) => other.id === wait.holder && other.locks > 0 && other !== waiter)
      const waiters = transactions.filter((other) => other.id === wait.waiter && other.waitMs !== null)
      const isCertain =
        waiters.length === 1 || waits?.every((w) => w.waiter !== wait.waiter || w.holder === wait.holder)
      return holders.length === 1 && isCertain ? holders.map(({ connection }) => connection) : []
    })

  const processes = await server.query<Process>(PROCESSES)
  const sessions = processes.map(({ id, user, db, command, state, seconds, statement }): Session => {
    const transaction = transactions.find(({ connection }) => connection === id)
    const stateMs = seconds * 1000
    return {
      id,
      label: `connection ${id} (${user}${db ? ` on ${db}` : ''})`,
      isIdle: command === 'Sleep',
      transactionMs: transaction?.ageMs ?? null,
      stateMs,
      waitMs: transaction?.waitMs ?? (SERVER_LOCK_WAIT.test(state ?? '') ? stateMs : null),
      blockedBy: transaction && transaction.waitMs !== null ? blockersOf(transaction) : [],
      statement: excerpt(statement, password),
      end: `KILL ${id};`,
    }
  })
  return { sessions, detachedMs: transactions.filter(({ connection }) => connection === 0).map(({ ageMs }) => ageMs) }
}

import { ok, warn, type Finding } from '../finding.js'

/** `where` says what the counter covers, and `logThem` is the SQL that puts the details in the server's log. */
export function checkDeadlocks(count: number, where: string, logThem: string[]): Finding {
  if (count === 0) return ok('deadlocks', `None ${where}.`)
  return warn('deadlocks', `${count} ${where}. Each one stalled two transactions and undid one of them.`, [
    "-- Take locks in one order, as a scope's `locks` option does. To find the statements in the server's log:",
    ...logThem,
  ])
}

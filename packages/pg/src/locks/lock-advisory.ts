import type { AdvisoryLockStep, LockedRow, Send } from 'txscope/driver'
import { checkHonoured, SERVER_COLUMN } from './server-support.js'
import { ISOLATION } from './server.js'

/** Repeatable read may be the server's default, unknown to txscope. Then this condition skips the lock, which is refused. */
const ALLOWED = `${ISOLATION} <> 'repeatable read'`

/** Takes advisory locks in the order of their keys. */
export async function lockAdvisory(step: AdvisoryLockStep, send: Send): Promise<LockedRow[]> {
  const [{ rows }] = await Promise.all(step.wait === 'wait' ? waitFor(step, send) : tryOnce(step, send))
  checkHonoured(step, rows[0]?.txscope_server as string)
  return []
}

type Sent = [ReturnType<Send>, ...ReturnType<Send>[]]

function waitFor({ keys, shared }: AdvisoryLockStep, send: Send): Sent {
  const lock = shared ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock'
  const statement =
    keys.length === 1
      ? { sql: `SELECT ${SERVER_COLUMN}, CASE WHEN ${ALLOWED} THEN ${lock}($1::bigint) END`, params: keys }
      : {
          sql: `SELECT ${SERVER_COLUMN}, count(${lock}(key)) FROM unnest($1::bigint[]) AS key WHERE ${ALLOWED}`,
          params: [keys],
        }
  return [send({ ...statement, isInternal: true })]
}

/** The server only answers false to a failed try. It takes an error to keep the rest of the flight from waiting. */
function tryOnce({ keys, shared }: AdvisoryLockStep, send: Send): Sent {
  const lock = shared ? 'pg_try_advisory_xact_lock_shared' : 'pg_try_advisory_xact_lock'
  const missed = `SELECT FROM unnest('{${keys.join(',')}}'::bigint[]) AS key WHERE NOT ${lock}(key)`
  const raise = "RAISE lock_not_available USING MESSAGE = 'could not obtain advisory lock'"
  return [
    send({ sql: `SELECT ${SERVER_COLUMN}`, isInternal: true }),
    send({
      sql: `DO $$BEGIN IF ${ALLOWED} AND EXISTS (${missed}) THEN ${raise}; END IF; END$$`,
      // Says that this is one statement, despite its semicolons.
      native: { queryMode: 'extended' },
    }),
  ]
}

import type { Result, Session, Statement } from 'txscope/driver'
import { sqlState } from '../classify.js'

const UTC = /^(?:(?:etc\/)?(?:utc|uct|gmt|universal|zulu)|[+-]00:00)$/i

const SAVE = { sql: "SELECT set_config('txscope.time_zone', current_setting('TimeZone'), true)" }
const RESTORE = { sql: "SELECT set_config('TimeZone', current_setting('txscope.time_zone'), true)" }

/** The statement cannot run in a transaction block, or is a procedure that commits. */
const NEEDS_AUTOCOMMIT = new Set(['25001', '2D000'])

/** Whether `SET TIME ZONE wanted` would certainly change nothing on a connection in the zone named `actual`. */
export function isSameTimeZone(wanted: string, actual: string): boolean {
  const name = /'(.*)'/.exec(wanted)?.[1] ?? wanted
  if (UTC.test(name)) return UTC.test(actual)
  // As the name of a zone, an offset has the opposite sign.
  return !wanted.startsWith('INTERVAL') && name.toLowerCase() === actual.toLowerCase()
}

/**
 * Runs one statement of a transaction in `zone`, and the others as before. All is sent in one tick, so nothing comes in
 * between; if the statement fails, the rollback restores the zone.
 */
export async function inTimeZone(session: Session, zone: string, statement: Statement): Promise<Result> {
  const results = await Promise.all([SAVE, setLocal(zone), statement, RESTORE].map((each) => session.execute(each)))
  return results[2] as Result
}

/** Runs a statement in `zone` and commits it. A session-level SET would stay behind on a pooler's connection. */
export async function aloneInTimeZone(session: Session, zone: string, statement: Statement): Promise<Result> {
  await session.execute({ sql: 'BEGIN' })
  let result: Result
  try {
    await session.execute(setLocal(zone))
    result = await session.execute(statement)
  } catch (error) {
    await session.execute({ sql: 'ROLLBACK' }).catch(() => {})
    if (NEEDS_AUTOCOMMIT.has(sqlState(error) ?? '')) return session.execute(statement)
    throw error
  }
  await session.execute({ sql: 'COMMIT' })
  return result
}

function setLocal(zone: string): Statement {
  return { sql: `SET LOCAL TIME ZONE ${zone}` }
}

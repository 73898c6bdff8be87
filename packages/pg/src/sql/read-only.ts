import type { Control, Result, Send, Statement } from 'txscope/driver'
import { reader } from './syntax.js'

const ENTER: Statement = { sql: 'SAVEPOINT txscope_read_only' }
const FORBID_WRITES: Statement = { sql: 'SET TRANSACTION READ ONLY' }
const LEAVE: Statement = { sql: 'RELEASE SAVEPOINT txscope_read_only' }

/**
 * Runs one statement in a read-only savepoint, whose end is the only way back to writing. If the statement fails, so
 * does the RELEASE, and the rollback that the transaction then needs restores the mode.
 */
export async function readOnly(statement: Statement, send: Send): Promise<Result> {
  // Our RELEASE would take the user's new savepoint along, and the user's RELEASE or ROLLBACK TO would take ours.
  if (reader.controls(statement.sql)?.every(isAboutSavepoint)) return send(statement)
  const [, , result] = await Promise.all([send(ENTER), send(FORBID_WRITES), send(statement), send(LEAVE)])
  return result
}

function isAboutSavepoint({ kind }: Control): boolean {
  return kind === 'savepoint' || kind === 'release' || kind === 'rollback to'
}

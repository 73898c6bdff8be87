import { SqlReader, type SqlStatement, type Syntax } from 'txscope/driver'
import { reader } from './syntax.js'

const KEEPING_VERBS: ReadonlySet<string> = new Set([
  'select',
  'insert',
  'update',
  'delete',
  'merge',
  'with',
  'values',
  'savepoint',
  'release',
  'lock',
  'set',
  'show',
  'do',
])
const ENDING = /^(?:commit|end|abort|rollback|prepare transaction) /
const ROLLBACK_TO = /^rollback (?:work |transaction )?to /

/** Whether the first statement in `sql` is of a kind that neither ends a transaction nor takes over the connection. */
export function keepsTransaction(sql: string): boolean {
  const verb = reader.verb(sql)
  return verb === 'rollback' ? ROLLBACK_TO.test(reader.opening(sql, 3)) : KEEPING_VERBS.has(verb)
}

/** Whether `sql` holds a statement that would end the transaction. */
export function mayEndTransaction(sql: string, syntax: Syntax): boolean {
  return !endingsIn(sql, syntax).every(isRollbackTo)
}

/** Whether `sql`, whose statements have answered with `tags`, ended the transaction, even if it began another. */
export function hasEndedTransaction(sql: string, syntax: Syntax, tags: readonly string[]): boolean {
  let rollbacks = 0
  for (const tag of tags) {
    if (tag === 'COMMIT' || tag === 'PREPARE TRANSACTION') return true
    if (tag === 'ROLLBACK') rollbacks++
  }
  // ROLLBACK TO answers with the same tag as ROLLBACK AND CHAIN.
  return rollbacks > 0 && !endingsIn(sql, syntax).slice(0, rollbacks).every(isRollbackTo)
}

function endingsIn(sql: string, syntax: Syntax): SqlStatement[] {
  return [...new SqlReader(syntax).statements(sql)].filter(({ opening }) => ENDING.test(opening))
}

function isRollbackTo({ opening }: SqlStatement): boolean {
  return ROLLBACK_TO.test(opening)
}

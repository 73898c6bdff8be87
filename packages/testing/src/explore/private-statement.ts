import type { SqlReader } from 'txscope/driver'

const PRIVATE = /^(?:begin|start transaction|savepoint|release|set|show) /
const FORMAT_CHECK = 'select version from txscope_formats '
/** With one of these such a statement reads data, takes a snapshot or checks constraints. */
const SHARED_WORDS = new Set(['select', 'snapshot', 'constraints'])

/** Whether no other actor can tell when the statement runs, so that it can go with the one that follows. */
export function isPrivate(reader: SqlReader, sql: string): boolean {
  const opening = reader.opening(sql, 4)
  if (opening === FORMAT_CHECK) return true
  if (!PRIVATE.test(opening) || !reader.isSingle(sql)) return false
  return ![...reader.tokens(sql)].some(({ kind, text }) => kind === 'word' && SHARED_WORDS.has(text))
}

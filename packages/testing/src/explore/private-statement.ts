import type { SqlReader } from 'txscope/driver'

const PRIVATE = /^(?:begin|start transaction|savepoint|release|set|show) /
/**
 * A manager checks a stored format only once, so counting that as a step would make the first run differ from the
 * others. With a `schema` the table's name has a prefix.
 */
const FORMAT_CHECK = /^SELECT version FROM (?:.+\.)?txscope_formats WHERE name = '\w+'$/s
/** How the PostgreSQL driver leaves a scope's role for a statement on txscope's own tables, and takes it again. */
const ROLE_SWITCH = /pg_catalog\.(?:set_config|current_setting)\('txscope\.role'/
/** A statement with one of these words reads data, takes a snapshot or checks constraints, so it is not private. */
const SHARED_WORDS = new Set(['select', 'snapshot', 'constraints'])

/** Whether no other actor can tell when the statement runs, so that it can go with the one that follows. */
export function isPrivate(reader: SqlReader, sql: string): boolean {
  if (FORMAT_CHECK.test(sql) || ROLE_SWITCH.test(sql)) return true
  if (!PRIVATE.test(reader.opening(sql, 4)) || !reader.isSingle(sql)) return false
  return ![...reader.tokens(sql)].some(({ kind, text }) => kind === 'word' && SHARED_WORDS.has(text))
}

import { reader } from '../sql/syntax.js'

const PLANNED_VERBS: ReadonlySet<string> = new Set(['select', 'insert', 'update', 'delete', 'merge', 'with', 'values'])

/** The server reads a literal once, so `'now'` would stay that moment, and a date would keep that time zone. */
const TIME_LITERAL = /\b(?:now|today|tomorrow|yesterday)\b|\d[-:/.]\d|\d{4}/i

/**
 * The ids of the types that a parameter may keep. A date, time or floating-point one would round values silently after
 * its column is widened, and a type of the user's own may have one of those inside.
 */
const STEADY_TYPES: ReadonlySet<number> = new Set([
  ...[16, 1000], // boolean, and its array
  ...[17, 1001], // bytea
  ...[21, 1005, 23, 1007, 20, 1016, 1700, 1231], // smallint, integer, bigint, numeric
  ...[25, 1009, 1043, 1015, 1042, 1014, 19, 1003], // text, varchar, char, name
  ...[114, 199, 3802, 3807], // json, jsonb
  ...[2950, 2951], // uuid
  ...[869, 1041, 26, 1028], // inet, oid
])

/** Whether a text would mean the same each time, however long ago it was parsed. */
export function isSteadyText(sql: string): boolean {
  // What a backslash means depends on a setting.
  if (!PLANNED_VERBS.has(reader.verb(sql)) || sql.includes('\\')) return false
  for (const { kind, text } of reader.tokens(sql)) if (kind === 'string' && TIME_LITERAL.test(text)) return false
  return true
}

export function areSteadyTypes(typeIds: readonly number[]): boolean {
  return typeIds.every((id) => STEADY_TYPES.has(id))
}

import type { Lingering } from '../port/index.js'
import type { SqlReader } from './sql-reader.js'
import { spell } from './statement-builder.js'

/** Spares most statements the reading. */
const MAY_LINGER = /\b(?:for|lock|commit|constraints|do|reset)\b|pg_(?:try_)?advisory/i

const LOCK = / for (?:no key |key )?(?:update|share) | lock (?:in share mode|table) | pg_(?:try_)?advisory_\w*lock/
const SETTING = /set_config|\bset\s+local\b/i

/** What `sql` leaves that only the end of a real transaction takes away. */
export function lingeringIn(reader: SqlReader, sql: string): Lingering | undefined {
  if (!MAY_LINGER.test(sql)) return undefined
  const words = `; ${Array.from(reader.tokens(sql), spell).join(' ')} `
  if (words.includes(' on commit drop ') || words.includes(' on commit delete rows ')) return 'temporary rows'
  if (words.includes('; set constraints ')) return 'constraint mode'
  if (words.includes('; reset all ') || (words.includes('; do ') && SETTING.test(sql))) return 'hidden setting'
  return LOCK.test(words) ? 'lock' : undefined
}

import type { Settings } from 'txscope/driver'
import { KEPT_ROLE } from '../as-owner.js'
import { reader } from '../sql/syntax.js'
import { FINDS_TABLES } from '../tenant-of.js'

/** Spares most texts a closer reading. */
const MAY_REDIRECT = /(?:^|[;/\n\r])\s*(?:(?:re)?set|create|alter|drop|discard)\b/i
const REDIRECTS =
  /^(?:create|alter|drop|discard|(?:re)?set (?:local |session )?(?:search_path|schema|role|authorization|session_authorization|all|")) /

/** A call whose first argument is not plainly the name of another setting. */
const SETS_PATH = /set_config"?\s*\((?!\s*'(?!search_path'|role'|session_authorization')[\w.]+'\s*,)/i

/**
 * What decides in which schemas a transaction finds its tables. The server plans a named statement again when that
 * changes, but its parameters keep the types of the tables that it was parsed for.
 */
export function lookUpOf(settings: Settings | undefined): string {
  return settings ? JSON.stringify(Object.entries(settings).filter(([name]) => FINDS_TABLES.test(name))) : '[]'
}

/** Whether a table's name may stand for another table, or other columns, after `sql` than before it. */
export function redirectsNames(sql: string): boolean {
  // `asOwner` puts the role back, and the statement in between names its schema.
  if (SETS_PATH.test(sql) && !sql.includes(KEPT_ROLE)) return true
  if (!MAY_REDIRECT.test(sql)) return false
  return reader.mayBeSeveral(sql) || REDIRECTS.test(reader.opening(sql))
}

import type { Settings } from 'txscope/driver'

/** The settings that decide which table a name means. The role is one, since `search_path` can name it as `"$user"`. */
export const FINDS_TABLES = /^(?:search_path|role|session_authorization)$/i
/** Custom settings that name a tenant. Row-level security can read others too, but most of those differ per request. */
const NAMES_TENANT = /\..*tenant|tenant.*\./i

/** See `Driver.tenantOf`. */
export function tenantOf(table: readonly string[], settings: Settings): string {
  return Object.entries(settings)
    .filter(([name]) => NAMES_TENANT.test(name) || (table.length === 1 && FINDS_TABLES.test(name)))
    .map(([name, value]) => `\0${name.toLowerCase()}=${String(value)}`)
    .sort()
    .join('')
}

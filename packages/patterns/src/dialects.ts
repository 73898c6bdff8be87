import { UnsupportedError } from 'txscope'
import { migrationSql, type Driver, type Statement, type StoredFormat } from 'txscope/driver'

/** The databases that the patterns have SQL for. `mysql` is also MariaDB. */
export type System = 'postgresql' | 'mysql' | 'sqlite'

/** Milliseconds since 1970 by the database's clock, which is the one that all processes share. */
export const NOW_MS: Readonly<Record<System, string>> = {
  postgresql: "floor(date_part('epoch', statement_timestamp()) * 1000)::bigint",
  mysql: "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(6)) DIV 1000)",
  sqlite: "CAST(unixepoch('subsec') * 1000 AS INTEGER)",
}

export function systemOf({ system }: Driver): System {
  if (Object.hasOwn(NOW_MS, system)) return system as System
  throw new UnsupportedError(`The patterns have no SQL for "${system}". Use PostgreSQL, MySQL or SQLite.`)
}

/**
 * One of the patterns' own statements, written with `?`. MySQL gets text as its UTF-8 bytes: a collation would equate
 * different keys, and the connection's character set may not hold every character.
 */
export function statementFor(system: System, sql: string, params: readonly unknown[] = []): Statement {
  if (system === 'sqlite') return { sql, params }
  if (system === 'mysql') {
    return { sql, params: params.map((value) => (typeof value === 'string' ? Buffer.from(value) : value)) }
  }
  let position = 0
  return { sql: sql.replaceAll('?', () => `$${++position}`), params }
}

/** Reads a column that `statementFor` wrote text to. */
export function textOf(column: unknown): string {
  return typeof column === 'string' ? column : (column as Buffer).toString()
}

/** For each database, the statements that create or upgrade a format's tables. */
export function exportedSql<Name extends System>(
  formats: Readonly<Record<Name, StoredFormat>>,
): Readonly<Record<Name, readonly string[]>> {
  const entries = Object.entries<StoredFormat>(formats).map(([system, format]) => [system, migrationSql(format)])
  return Object.fromEntries(entries) as Record<Name, string[]>
}

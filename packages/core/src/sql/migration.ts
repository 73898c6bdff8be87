import { InvalidOptionsError } from '../errors.js'
import type { Dialect, Send, StoredFormat } from '../port/index.js'

const CREATE_TABLE =
  'CREATE TABLE IF NOT EXISTS txscope_formats (name VARCHAR(64) NOT NULL PRIMARY KEY, version INTEGER NOT NULL)'

/**
 * The statements that bring a format's tables to its current version from any earlier one, or from nothing. They are
 * for a migration tool of the user's own, and are safe to run twice.
 */
export function migrationSql(format: StoredFormat): string[] {
  return [CREATE_TABLE, ...stepsFrom(0, format)]
}

export async function storedVersion(dialect: Dialect, format: StoredFormat, send: Send): Promise<number> {
  try {
    const sql = `SELECT version FROM txscope_formats WHERE name = ${nameOf(format)}`
    const { rows } = await send({ sql, isInternal: true })
    return Number(rows[0]?.version ?? 0)
  } catch (error) {
    if (dialect.isMissingTable(error)) return 0
    throw error
  }
}

/** Resolves to the version that it found once it had the migration's lock. A newer one is left as it is. */
export async function migrate(dialect: Dialect, format: StoredFormat, send: Send): Promise<number> {
  const { enter, leave } = dialect.migration
  for (const sql of [...enter, CREATE_TABLE]) await send({ sql })
  const found = await storedVersion(dialect, format, send)
  for (const sql of [...stepsFrom(found, format), ...leave]) await send({ sql })
  return found
}

/** The version is recorded after each step, so that a database whose DDL commits by itself can go on after a crash. */
function stepsFrom(version: number, format: StoredFormat): string[] {
  const name = nameOf(format)
  const register =
    `INSERT INTO txscope_formats (name, version) SELECT ${name}, 0 FROM (SELECT 1 AS one) AS one ` +
    `WHERE NOT EXISTS (SELECT 1 FROM txscope_formats WHERE name = ${name})`
  const steps = format.migrations.map((statements, index) => [
    ...statements,
    `UPDATE txscope_formats SET version = ${index + 1} WHERE name = ${name} AND version < ${index + 1}`,
  ])
  return [register, ...steps.slice(version).flat()]
}

function nameOf({ name }: StoredFormat): string {
  if (/^[a-z_]{1,64}$/.test(name)) return `'${name}'`
  throw new InvalidOptionsError(
    `A stored format's name is lower-case letters and underscores, not ${JSON.stringify(name)}.`,
  )
}

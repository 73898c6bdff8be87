import { InvalidOptionsError } from '../errors.js'
import type { Dialect, Send, StoredFormat } from '../port/index.js'

const TABLE = 'txscope_formats'

/**
 * Returns the statements that bring a format's tables to its current version, from any earlier one or from nothing.
 * They are meant for the user's own migration tool, and are safe to run twice.
 *
 * @throws `InvalidOptionsError` unless the format's name is 1 to 64 lower-case letters and underscores.
 */
export function migrationSql(format: StoredFormat): string[] {
  return [createTable(TABLE), ...stepsFrom(0, format, TABLE)]
}

export async function storedVersion(dialect: Dialect, format: StoredFormat, send: Send): Promise<number> {
  try {
    const sql = `SELECT version FROM ${tableOf(dialect, format)} WHERE name = ${nameOf(format)}`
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
  const table = tableOf(dialect, format)
  for (const sql of enter) await send({ sql })
  // IF NOT EXISTS would ask for the right to create a schema even where it is there.
  const schema = format.schema === undefined ? undefined : dialect.createSchema?.(format.schema)
  if (schema && (await send(schema.exists)).rowCount === 0) await send(schema.create)
  await send({ sql: createTable(table) })
  const found = await storedVersion(dialect, format, send)
  for (const sql of [...stepsFrom(found, format, table), ...leave]) await send({ sql })
  return found
}

/** The version is recorded after each step, so that a database whose DDL commits by itself can go on after a crash. */
function stepsFrom(version: number, format: StoredFormat, table: string): string[] {
  const name = nameOf(format)
  const register =
    `INSERT INTO ${table} (name, version) SELECT ${name}, 0 FROM (SELECT 1 AS one) AS one ` +
    `WHERE NOT EXISTS (SELECT 1 FROM ${table} WHERE name = ${name})`
  const steps = format.migrations.map((statements, index) => [
    ...statements,
    `UPDATE ${table} SET version = ${index + 1} WHERE name = ${name} AND version < ${index + 1}`,
  ])
  return [register, ...steps.slice(version).flat()]
}

function createTable(table: string): string {
  return `CREATE TABLE IF NOT EXISTS ${table} (name VARCHAR(64) NOT NULL PRIMARY KEY, version INTEGER NOT NULL)`
}

function tableOf(dialect: Dialect, { schema }: StoredFormat): string {
  return schema === undefined ? TABLE : `${dialect.quote(schema)}.${TABLE}`
}

function nameOf({ name }: StoredFormat): string {
  if (/^[a-z_]{1,64}$/.test(name)) return `'${name}'`
  throw new InvalidOptionsError(
    `A stored format's name is lower-case letters and underscores, not ${JSON.stringify(name)}.`,
  )
}

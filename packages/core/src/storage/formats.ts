import type { Connection, Dialect, Send, StoredFormat } from '../driver/port.js'
import { InvalidOptionsError, StoredFormatError } from '../errors.js'

const CREATE_TABLE =
  'CREATE TABLE IF NOT EXISTS txscope_formats (name VARCHAR(64) NOT NULL PRIMARY KEY, version INTEGER NOT NULL)'

/**
 * The statements that bring a format's tables to its current version from any earlier one, or from nothing. They are
 * for a migration tool of the user's own, and are safe to run twice.
 */
export function migrationSql(format: StoredFormat): string[] {
  return [CREATE_TABLE, ...stepsFrom(0, format)]
}

/** Checks and migrates the tables that txscope keeps in one database. */
export class Formats {
  readonly #dialect: Dialect
  readonly #verified = new Set<string>()

  constructor(dialect: Dialect) {
    this.#dialect = dialect
  }

  /** Rejects unless the tables are at the format's current version. It asks the database until it has once seen that. */
  async check(format: StoredFormat, send: Send): Promise<void> {
    if (this.#verified.has(format.name)) return
    const stored = await this.#versionOf(format, send)
    if (stored < format.migrations.length) throw notMigratedError(format, stored)
    this.#verified.add(format.name)
  }

  /** `connection` is in no transaction. If this rejects, the caller destroys it, which undoes or unlocks what is left. */
  async migrate(format: StoredFormat, connection: Connection): Promise<void> {
    const send: Send = (statement) => connection.execute(statement)
    const sendAll = async (statements: readonly string[]): Promise<void> => {
      for (const sql of statements) await send({ sql })
    }
    // A role that may not create tables can still start up against ones that are current.
    if ((await this.#versionOf(format, send)) === format.migrations.length) return
    await sendAll([...this.#dialect.migration.enter, CREATE_TABLE])
    await sendAll(stepsFrom(await this.#versionOf(format, send), format))
    await sendAll(this.#dialect.migration.leave)
  }

  /** What to throw for an error that a statement on the format's tables gave. */
  explain(format: StoredFormat, error: unknown): unknown {
    return this.#dialect.isMissingTable(error) ? missingTableError(format, error) : error
  }

  async #versionOf(format: StoredFormat, send: Send): Promise<number> {
    let stored: number
    try {
      const { rows } = await send({ sql: `SELECT version FROM txscope_formats WHERE name = ${nameOf(format)}` })
      stored = Number(rows[0]?.version ?? 0)
    } catch (error) {
      if (this.#dialect.isMissingTable(error)) return 0
      throw error
    }
    if (stored <= format.migrations.length) return stored
    throw new StoredFormatError(
      `The database has txscope's "${format.name}" tables in format ${stored}, and this release reads up to ` +
        `${format.migrations.length}. Nothing was changed. Upgrade txscope.`,
    )
  }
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

function notMigratedError({ name, migrations }: StoredFormat, stored: number): StoredFormatError {
  const state = stored === 0 ? 'are missing' : `are in format ${stored}, and this release needs ${migrations.length}`
  return new StoredFormatError(
    `txscope's "${name}" tables ${state}. Call migrate() at start-up, or run the exported SQL in your own migrations.`,
  )
}

function missingTableError({ name }: StoredFormat, cause: unknown): StoredFormatError {
  return new StoredFormatError(
    `One of txscope's "${name}" tables is missing, although txscope_formats lists them. ` +
      `Restore it, or delete that row and call migrate().`,
    { cause },
  )
}

import { InvalidOptionsError, RowNotFoundError, VersionConflictError, type Version } from '../errors.js'
import { isVersion } from '../row-schemas.js'
import type { Dialect, Row, Send, Statement, VersionedAccess, VersionedTarget } from '../port/index.js'
import { SqlWriter } from './sql-writer.js'

/** Reads and writes exactly one row, and writes only at the version that the caller names. */
export class SqlVersionedAccess implements VersionedAccess {
  readonly #dialect: Dialect
  readonly #send: Send
  readonly #target: VersionedTarget

  constructor(dialect: Dialect, send: Send, target: VersionedTarget) {
    this.#dialect = dialect
    this.#send = send
    this.#target = target
  }

  /** `latest` locks the row, which is how a database that keeps a snapshot shows what others have committed. */
  async read(latest = false, where = this.#target.where): Promise<Row> {
    const { table, column } = this.#target
    const sql = new SqlWriter(this.#dialect)
    const select = `SELECT * FROM ${sql.table(table)} WHERE ${sql.condition(where)} LIMIT 2`
    const { rows } = await this.#send(sql.statement(select, latest ? this.#dialect.forUpdate('wait') : ''))
    const [row] = rows
    if (!row) throw this.#notFound()
    if (rows.length > 1) {
      throw new InvalidOptionsError(
        `Several rows of "${table.join('.')}" have the given ${Object.keys(where).join(' and ')}, and a versioned ` +
          'call is for one. Nothing was written. Use a unique key in where.',
      )
    }
    if (isVersion(row[column])) return row
    throw new InvalidOptionsError(
      `The row in "${table.join('.')}" has no whole number in "${column}". Name its version column with the column option.`,
    )
  }

  /** Resolves to the new row. */
  async update(version: Version, set: Row): Promise<Row> {
    const { table, where, column } = this.#target
    const row = await this.#write(version, (sql) => {
      const changes = Object.entries(set).map(([name, value]) => `${sql.column(name)} = ${sql.value(value)}`)
      const raise = `${sql.column(column)} = ${sql.column(column)} + 1`
      return `UPDATE ${sql.table(table)} SET ${[...changes, raise].join(', ')}`
    })
    if (this.#dialect.returning) return row
    const written: Row = { ...set, [column]: BigInt(version) + 1n }
    const whereNow = Object.entries(where).map(
      ([name, value]) => [name, name in written ? written[name] : value] as const,
    )
    return this.read(true, Object.fromEntries(whereNow))
  }

  /** Resolves to the deleted row. */
  delete(version: Version): Promise<Row> {
    return this.#write(version, (sql) => `DELETE FROM ${sql.table(this.#target.table)}`)
  }

  /** Resolves to the returned row, or without RETURNING to the row as it was before. */
  async #write(version: Version, head: (sql: SqlWriter) => string): Promise<Row> {
    const { returning } = this.#dialect
    const before = returning ? undefined : await this.#readAt(version)
    const { rows, rowCount } = await this.#send(this.#guarded(version, head))
    const row = before ?? rows[0]
    if (row && rowCount > 0) return row

    await this.#readAt(version)
    // It can be read but not written, as under a row-level security policy.
    throw this.#notFound()
  }

  #guarded(version: Version, head: (sql: SqlWriter) => string): Statement {
    const { table, where, column } = this.#target
    const sql = new SqlWriter(this.#dialect)
    const clauses = [
      head(sql),
      `WHERE ${sql.condition(where)}`,
      // The cast makes a version that is too large for the column a conflict, not an error.
      `AND ${sql.column(column)} = CAST(${sql.value(String(version))} AS DECIMAL(38, 0))`,
    ]
    if (!this.#dialect.returning) return sql.statement(...clauses)
    const matches = `SELECT 1 FROM ${sql.table(table)} WHERE ${sql.condition(where)} LIMIT 2`
    return sql.statement(...clauses, `AND (SELECT count(*) FROM (${matches}) AS matches) = 1 RETURNING *`)
  }

  async #readAt(expected: Version): Promise<Row> {
    const { table, column } = this.#target
    const row = await this.read(!this.#dialect.returning)
    const actual = row[column] as Version
    if (BigInt(actual) !== BigInt(expected)) throw new VersionConflictError(table.join('.'), expected, actual)
    return row
  }

  #notFound(): RowNotFoundError {
    return new RowNotFoundError(this.#target.table.join('.'), Object.keys(this.#target.where))
  }
}

import { InvalidOptionsError, RowNotFoundError, VersionConflictError, type Version } from '../errors.js'
import { isVersion } from '../row-schemas.js'
import type {
  Dialect,
  LookupPlan,
  Result,
  Row,
  Send,
  Statement,
  VersionedAccess,
  VersionedTarget,
  Where,
} from '../port/index.js'
import { lookupStatement, SqlWriter } from './sql-writer.js'

/** Writes an UPDATE or DELETE, up to its WHERE. */
type Head = (sql: SqlWriter, plan: LookupPlan) => string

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

  /**
   * `latest` locks the row, which is how a database that keeps a snapshot shows what others have committed. The version
   * is under the name that the caller gave, however the table spells it.
   */
  async read(latest = false, where = this.#target.where): Promise<Row> {
    const { table, column } = this.#target
    const { rows } = await this.#find(where, (sql, plan) => {
      const select = `SELECT ${plan.columns} FROM ${plan.source} WHERE ${sql.condition(where, plan)} LIMIT 2`
      return sql.statement(select, latest ? this.#dialect.forUpdate('wait') : '')
    })
    const [row] = rows
    if (!row) throw this.#notFound()
    if (rows.length > 1) {
      throw new InvalidOptionsError(
        `Several rows of "${table.join('.')}" have the given ${Object.keys(where).join(' and ')}, and a versioned ` +
          'call is for one. Nothing was written. Use a unique key in where.',
      )
    }
    const spelling = this.#spellingIn(row, column)
    if (spelling !== undefined && isVersion(row[spelling])) {
      if (spelling === column) return row
      return Object.fromEntries(Object.entries(row).map(([name, value]) => [name === spelling ? column : name, value]))
    }
    throw new InvalidOptionsError(
      `The row in "${table.join('.')}" has no whole number in "${column}". Name its version column with the column option.`,
    )
  }

  /** Resolves to the new row. */
  async update(version: Version, set: Row): Promise<Row> {
    const { where, column } = this.#target
    this.#checkNames(set)
    const next = BigInt(version) + 1n
    const row = await this.#write(version, (sql, plan) => {
      // A server that is not strict would store the largest value again.
      if (plan.comparand(column, next) === null) throw this.#cannotRise(version, 'Nothing was written. Widen its type.')
      const changes = Object.entries(set).map(([name, value]) => `${sql.column(name)} = ${sql.value(value)}`)
      const raise = `${sql.column(column)} = ${sql.column(column)} + 1`
      return `UPDATE ${plan.source} SET ${[...changes, raise].join(', ')}`
    })
    if (this.#dialect.returning) return this.#risen(row, version)
    const written: Row = { ...set, [column]: next }
    const whereNow = Object.entries(where).map(([name, value]) => {
      const spelling = this.#spellingIn(written, name)
      return [name, spelling === undefined ? value : written[spelling]] as const
    })
    return this.#risen(await this.read(true, Object.fromEntries(whereNow)), version)
  }

  /** Resolves to the deleted row. */
  delete(version: Version): Promise<Row> {
    return this.#write(version, (_sql, plan) => plan.deleteFrom)
  }

  /** A row that has kept its version would let the next writer of that version win too. */
  #risen(row: Row, before: Version): Row {
    const now = row[this.#target.column]
    if (!isVersion(now) || BigInt(now) > BigInt(before)) return row
    throw this.#cannotRise(
      before,
      `It is ${now} after the write, so let this error roll the scope back. Widen its type, or mend the trigger that sets it.`,
    )
  }

  #cannotRise(version: Version, advice: string): InvalidOptionsError {
    const { table, column } = this.#target
    return new InvalidOptionsError(`"${column}" of "${table.join('.')}" cannot rise above ${version}. ${advice}`)
  }

  /** The server would take two assignments to one column, and let the later one build on or undo the earlier. */
  #checkNames(set: Row): void {
    const { column } = this.#target
    const seen = new Map([[this.#fold(column), column]])
    for (const name of Object.keys(set)) {
      const other = seen.get(this.#fold(name))
      if (other !== undefined) {
        const advice =
          other === column ? 'A versioned call raises it itself. Leave it out of the changes.' : 'Give it once.'
        throw new InvalidOptionsError(`"${name}" and "${other}" are one column in this database. ${advice}`)
      }
      seen.set(this.#fold(name), name)
    }
  }

  #fold(column: string): string {
    return this.#dialect.foldColumn?.(column) ?? column
  }

  /** The name under which `row` has that column. */
  #spellingIn(row: Row, column: string): string | undefined {
    return Object.hasOwn(row, column)
      ? column
      : Object.keys(row).find((name) => this.#fold(name) === this.#fold(column))
  }

  #find(where: Where, write: (sql: SqlWriter, plan: LookupPlan) => Statement): Promise<Result> {
    const dialect = this.#dialect
    const lookup = { table: this.#target.table, where, versionColumn: this.#target.column }
    return this.#send(lookupStatement(dialect, lookup, (plan) => write(new SqlWriter(dialect), plan)))
  }

  /** Resolves to the returned row, or without RETURNING to the row as it was before. */
  async #write(version: Version, head: Head): Promise<Row> {
    const { returning } = this.#dialect
    const before = returning ? undefined : await this.#readAt(version)
    const { rows, rowCount } = await this.#find(this.#target.where, (sql, plan) =>
      this.#guarded(sql, plan, version, head),
    )
    const row = before ?? rows[0]
    if (row && rowCount > 0) return row

    await this.#readAt(version)
    // It can be read but not written, as under a row-level security policy.
    throw this.#notFound()
  }

  #guarded(sql: SqlWriter, plan: LookupPlan, version: Version, head: Head): Statement {
    const { where, column } = this.#target
    const clauses = [
      head(sql, plan),
      `WHERE ${sql.condition(where, plan)}`,
      // The cast makes a version that is too large for the column a conflict, not an error.
      `AND ${sql.column(column)} = CAST(${sql.value(String(version))} AS DECIMAL(38, 0))`,
    ]
    if (!this.#dialect.returning) return sql.statement(...clauses)
    const matches = `SELECT 1 FROM ${plan.source} WHERE ${sql.condition(where, plan)} LIMIT 2`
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

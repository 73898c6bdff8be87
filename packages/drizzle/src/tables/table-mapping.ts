import { isSQLWrapper, sql, type SQL, type Table } from 'drizzle-orm'
import { InvalidOptionsError, RowNotFoundError, UnsupportedError } from 'txscope'
import { engineOf, type Row } from 'txscope/driver'
import { columnValue } from 'txscope/orm'
import { setUpOf, type SetUp } from '../client/set-up-of.js'
import { DOUBTFUL, driverValueOf, type ToDriverValue } from './driver-value.js'
import { readTable, type Field, type TableFacts } from './table-facts.js'

const mappings = new WeakMap<SetUp, WeakMap<object, TableMapping>>()

/** A placeholder, perhaps with a cast that the column's type implies anyway. */
const ONE_PARAMETER = /^(\$1|\?)(::[\w\s"[\]().,]+)?$/

/** Translates between a table as Drizzle's schema has it and as the database does: names, values and rows. */
export class TableMapping {
  readonly #setUp: SetUp
  readonly #table: Table
  readonly #facts: TableFacts
  readonly #readers: readonly (readonly [Field, ToDriverValue])[]

  static of(db: unknown, table: object): TableMapping {
    const setUp = setUpOf(db)
    const known = mappings.get(setUp) ?? new WeakMap<object, TableMapping>()
    let mapping = known.get(table)
    if (mapping) return mapping
    mapping = new TableMapping(setUp, table as Table)
    mappings.set(setUp, known.set(table, mapping))
    return mapping
  }

  private constructor(setUp: SetUp, table: Table) {
    this.#setUp = setUp
    this.#table = table
    this.#facts = readTable(table, setUp.database.dialect)
    this.#readers = this.#facts.fields.map((field) => [field, driverValueOf(field.column, setUp.system)])
  }

  /** `'table'` or `'schema.table'`, as the database names it. */
  get name(): string {
    return this.#facts.name
  }

  /** `advice` is a sentence to add to the error if there is no such column. */
  field(property: string, advice?: string): Field {
    const field = this.#facts.fields.find((candidate) => candidate.property === property)
    if (field) return field
    const problem = `The table "${this.name}" has no column with the property name "${property}".`
    throw new InvalidOptionsError(advice === undefined ? problem : `${problem} ${advice}`)
  }

  /** The parameter that Drizzle would send for `value`. */
  encode({ property, column }: Field, value: unknown): unknown {
    if (value === null || value === undefined) return value
    if (!isSQLWrapper(value)) {
      const query = this.#setUp.database.dialect.sqlToQuery(sql`${sql.param(value, column)}`)
      if (ONE_PARAMETER.test(query.sql)) return query.params[0]
    }
    throw new InvalidOptionsError(
      `The value for "${property}" is an SQL expression. Pass a plain value, or write the query yourself.`,
    )
  }

  /** `values` as parameters, under the database's names for their columns. */
  values(values: object): Row {
    // What is not an object is left for the core to refuse.
    if (typeof values !== 'object' || values === null || Array.isArray(values)) return values as unknown as Row
    const entries = Object.entries(values).map(([property, value]): [string, unknown] => {
      const field = this.field(property)
      return [field.name, this.encode(field, value)]
    })
    return Object.fromEntries(entries)
  }

  /** {@link values} for an UPDATE, with what `$onUpdate` gives for the other columns. The engine raises `version`. */
  changes(set: object, version: Field): Row {
    const changes = this.values(set)
    if (changes === set) return changes
    for (const field of this.#facts.fields) {
      const { onUpdateFn } = field.column
      if (!onUpdateFn || field === version || changes[field.name] !== undefined) continue
      changes[field.name] = this.encode(field, onUpdateFn())
    }
    return changes
  }

  /** A column's value in a row of the engine's, which has the table's own spelling where names ignore case. */
  valueIn(row: Row, name: string): unknown {
    return columnValue(engineOf(this.#setUp.txm).driver.dialect, row, name)
  }

  /** A row of the engine's as Drizzle would have read it, or `undefined` if only the database can tell. */
  decode(row: Row): Row | undefined {
    const { codecs } = this.#setUp.database.dialect
    const decoded: Row = {}
    for (const [{ property, name, column }, toDriverValue] of this.#readers) {
      const stored = this.valueIn(row, name)
      if (stored === null) {
        decoded[property] = null
        continue
      }
      const value = stored === undefined ? DOUBTFUL : toDriverValue(stored)
      if (value === DOUBTFUL) return undefined
      decoded[property] = column.mapFromDriverValue(codecs ? codecs.apply(column, 'normalize', value) : value)
    }
    return decoded
  }

  /** Rows that the scope has locked, as Drizzle would have read them. `key` finds a row if no primary key does. */
  lockedRows(rows: readonly Row[], key: readonly Field[] = []): Row[] | Promise<Row[]> {
    const decoded = rows.map((row) => this.decode(row))
    if (decoded.every((row) => row !== undefined)) return decoded
    return Promise.all(rows.map(async (row, index) => decoded[index] ?? this.readHeld(row, this.#keyOf(row, key))))
  }

  /** Reads one row through Drizzle. `where` has the database's names and parameters, and `clause` ends the SELECT. */
  async read(where: Row, clause = ''): Promise<Row> {
    const [row] = await this.#select(where, clause)
    if (row) return row
    throw new RowNotFoundError(this.name, Object.keys(where))
  }

  /** Drizzle's condition for {@link values}. */
  condition(where: Row): SQL {
    const terms = Object.entries(where).map(([name, value]) =>
      value === null ? sql`${sql.identifier(name)} is null` : sql`${sql.identifier(name)} = ${sql.param(value)}`,
    )
    return sql.join(terms, sql` and `)
  }

  /** Tells Drizzle's result cache of a write that did not go through Drizzle. */
  async noteWrite(): Promise<void> {
    await this.#setUp.database.session.cache?.onMutate({ tables: [this.#facts.cacheName] })
  }

  /** Reads a row that the scope has locked or written, by its primary key or else by `fallback`. */
  async readHeld(row: Row, fallback: Row): Promise<Row> {
    const where = [this.#keyOf(row, this.#facts.primaryKey), fallback].find(isExact)
    const found = where ? await this.#select(where, this.#setUp.system.latest.ofLockedRow) : []
    if (found.length === 1) return found[0]!
    throw new UnsupportedError(
      `A row of "${this.name}" has a value that only Drizzle can read, and no key finds that row again. Declare the ` +
        "table's primary key, and for one past 2^53 have the pool read big integers exactly.",
    )
  }

  /** Up to two rows: enough to tell whether `where` is unique. */
  #select(where: Row, clause: string): PromiseLike<Row[]> {
    // The builder has no words for MariaDB's locking read, and nothing follows the condition in its SELECT.
    const condition = sql`${this.condition(where)} limit 2${sql.raw(clause)}`
    return this.#setUp.database.select().from(this.#table).where(condition)
  }

  #keyOf(row: Row, fields: readonly Field[]): Row {
    return Object.fromEntries(fields.map(({ name }) => [name, this.valueIn(row, name)]))
  }
}

/** A key that the pool has rounded could find another row. */
function isExact(key: Row): boolean {
  const values = Object.values(key)
  return values.length > 0 && !values.some((value) => typeof value === 'number' && !Number.isSafeInteger(value))
}

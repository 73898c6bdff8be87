import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, quoteTable, type Row } from 'txscope/driver'
import { columnValue } from 'txscope/orm'
import { decodeValue, isDoubtful, type ToDecimal } from './decode-value.js'
import { encodeValue } from './encode-value.js'
import type { Field, ModelSchema } from './read-schema.js'
import type { Storage } from './storage.js'

/** What the models of one client have in common. */
export interface ClientFacts {
  readonly txm: TransactionManager
  readonly storage: Storage
  readonly defaultSchema: string | undefined
  readonly toDecimal: ToDecimal
}

/** Asks the SQLite driver for rows as objects with plain names, whatever the database object's options and pragmas. */
const BY_NAME = { byName: true }

/** Translates between a model's fields and its table's columns. */
export class ModelTable {
  readonly txm: TransactionManager
  /** `'table'` or `'schema.table'`. */
  readonly name: string
  readonly #model: ModelSchema
  readonly #client: ClientFacts
  readonly #fields: readonly Field[]
  /** The fields that a row shows. */
  readonly #shown: readonly Field[]

  /** `omit` is the client's setting of that name for this model. */
  constructor(model: ModelSchema, client: ClientFacts, omit: Readonly<Record<string, boolean>> = {}) {
    const schema = model.schema ?? client.defaultSchema
    if (model.table.includes('.') || schema?.includes('.')) {
      throw new UnsupportedError(`The table or schema of ${model.name} has a dot in its name. Use raw SQL for it.`)
    }
    this.txm = client.txm
    this.name = schema === undefined ? model.table : `${schema}.${model.table}`
    this.#model = model
    this.#client = client
    this.#fields = [...model.fields.values()]
    this.#shown = this.#fields.filter(({ name }) => !omit[name])
  }

  /** The names of the fields that are marked `@updatedAt`. */
  get stamps(): string[] {
    return this.#fields.filter(({ isUpdatedAt }) => isUpdatedAt).map(({ name }) => name)
  }

  /** `advice` is a sentence to add to the error if there is no such field. */
  field(name: string, advice?: string): Field {
    const field = this.#model.fields.get(name)
    if (field) return field
    const problem =
      `The model ${this.#model.name} has no scalar field ${JSON.stringify(name)}. ` +
      `It has ${this.#fields.map((other) => other.name).join(', ')}.`
    throw new InvalidOptionsError(advice === undefined ? problem : `${problem} ${advice}`)
  }

  encode(name: string, value: unknown): unknown {
    return encodeValue(value, this.field(name), this.#client.storage)
  }

  /** Fields and their values as columns and theirs. Anything but an object is left for the core to refuse. */
  toColumns(values: object): Row {
    if (typeof values !== 'object' || values === null) return values
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [this.field(name).column, this.encode(name, value)]),
    )
  }

  /** Rows as the database client has just read them, as Prisma would give them. Call it in their scope. */
  toModels(stored: readonly Row[]): Row[] | Promise<Row[]> {
    const rows = stored.map((row) => this.#respell(row))
    if (rows.some((row) => this.#doubtsIn(row).length > 0)) return Promise.all(rows.map((row) => this.toModel(row)))
    return rows.map((row) => this.#decode(row))
  }

  async toModel(stored: Row): Promise<Row> {
    const row = this.#respell(stored)
    const doubts = this.#doubtsIn(row)
    return this.#decode(doubts.length === 0 ? row : { ...row, ...(await this.#readAsText(row, doubts)) })
  }

  /** The row that is about to be deleted, if it may have a value that could not be read a second time afterwards. */
  async readBeforeDelete(where: Row): Promise<Row | undefined> {
    const mayBeInexact = this.#shown.some(({ type }) => type === 'BigInt' || type === 'Decimal' || type === 'DateTime')
    if (!mayBeInexact) return undefined
    const values = typeof where === 'object' ? Object.values(where ?? {}) : []
    if (values.length === 0 || values.includes(undefined)) return undefined
    const row = await this.#select('*', where, engineOf(this.txm).driver.dialect.forUpdate('wait'))
    return row && this.toModel(row)
  }

  /** Where names ignore case, a row has the table's spelling of each column, which may not be the schema's. */
  #respell(row: Row): Row {
    const missing = this.#fields.filter(({ column }) => !Object.hasOwn(row, column))
    if (missing.length === 0) return row
    const { dialect } = engineOf(this.txm).driver
    return { ...row, ...Object.fromEntries(missing.map(({ column }) => [column, columnValue(dialect, row, column)])) }
  }

  #decode(row: Row): Row {
    const { storage, toDecimal } = this.#client
    const model: Row = {}
    for (const field of this.#shown) {
      const value = row[field.column]
      if (value === undefined) {
        throw new InvalidOptionsError(
          `The table "${this.name}" has no column "${field.column}" for ${this.#model.name}.${field.name}. ` +
            'Migrate the database, or generate the client again.',
        )
      }
      model[field.name] = decodeValue(value, field, storage, toDecimal)
    }
    return model
  }

  #doubtsIn(row: Row): Field[] {
    return this.#shown.filter((field) => isDoubtful(row[field.column], field, this.#client.storage))
  }

  async #readAsText(row: Row, fields: readonly Field[]): Promise<Row> {
    const { storage, toDecimal } = this.#client
    const identity = this.#model.identity.map((name) => this.field(name))
    const unsure =
      identity.length === 0 ? fields[0] : identity.find((field) => isDoubtful(row[field.column], field, storage))
    if (unsure) throw this.#inexactError(unsure)

    const { dialect } = engineOf(this.txm).driver
    const isMysql = storage.system === 'mysql'
    const texts = fields
      .map(({ column }) => dialect.quote(column))
      .map((name) => `CAST(${name} AS ${isMysql ? 'CHAR' : 'TEXT'}) AS ${name}`)
    const key = identity.map(
      (field) => [field.name, decodeValue(row[field.column], field, storage, toDecimal)] as const,
    )
    // A plain read on MySQL would show the snapshot, which may be older than the row that was locked.
    const found = await this.#select(
      texts.join(', '),
      this.toColumns(Object.fromEntries(key)),
      isMysql ? 'LOCK IN SHARE MODE' : '',
    )
    if (found) return found
    throw this.#inexactError(fields[0] as Field)
  }

  async #select(columns: string, where: Row, lock: string): Promise<Row | undefined> {
    const { driver, router } = engineOf(this.txm)
    const { dialect } = driver
    const params: unknown[] = []
    const tests = Object.entries(where).map(
      ([column, value]) =>
        `${dialect.quote(column)} ${value === null ? 'IS NULL' : `= ${dialect.placeholder(params.push(value))}`}`,
    )
    const table = quoteTable(dialect, this.name.split('.'))
    const sql = `SELECT ${columns} FROM ${table} WHERE ${tests.join(' AND ')} LIMIT 1 ${lock}`
    const native = driver.system === 'sqlite' ? BY_NAME : undefined
    return (await router.execute({ sql, params, native })).rows[0]
  }

  #inexactError({ name, type }: Field): UnsupportedError {
    const advice =
      type === 'DateTime'
        ? 'Run Node with TZ=UTC.'
        : 'Have it keep large numbers: supportBigNumbers in mysql2, defaultSafeIntegers() in better-sqlite3, the default parsers in pg.'
    return new UnsupportedError(`The database client cannot read this ${this.#model.name}.${name} exactly. ${advice}`)
  }
}

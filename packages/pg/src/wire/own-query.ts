import type pg from 'pg'
import type { Row } from 'txscope/driver'
import type { OwnReading, Parser } from './own-reading.js'
import type { CommandComplete, Protocol, Query, QueryCallback, ValueMapper } from './pg-internals.js'

/** What a query needs of its client. */
export interface Codec {
  readonly valueMapper: ValueMapper
  readonly client: { readonly _types: pg.CustomTypesConfig }
}

interface Column {
  readonly name: string
  readonly parse: Parser
}

/**
 * A cheaper replacement for pg's `Query`, for a statement that txscope wrote or a buffered write. Without a `reading` it
 * ignores the rows, so no type parser can make it fail. Its text is one statement.
 */
export class OwnQuery implements Query {
  text: string
  queryMode: 'extended' | undefined
  callback: QueryCallback | undefined
  readonly #values: readonly unknown[] | undefined
  readonly #codec: Codec
  readonly #reading: OwnReading | undefined
  readonly #result = { command: '', rows: [] as Row[], rowCount: 0 }
  #columns: readonly Column[] | undefined
  /** What a type parser has thrown. */
  #failure: { readonly error: unknown } | undefined

  constructor(text: string, values: readonly unknown[] | undefined, codec: Codec, reading?: OwnReading) {
    this.text = text
    this.#values = values
    this.#codec = codec
    this.#reading = reading
  }

  requiresPreparation(): boolean {
    return this.queryMode === 'extended' || Boolean(this.#values?.length)
  }

  submit(protocol: Protocol): null {
    if (!this.requiresPreparation()) {
      protocol.query(this.text)
      return null
    }
    protocol.parse({ text: this.text })
    protocol.bind({ values: this.#values, valueMapper: this.#codec.valueMapper })
    if (this.#reading) protocol.describe({ type: 'P', name: '' })
    protocol.execute()
    return null
  }

  handleRowDescription({ fields }: { fields: readonly pg.FieldDef[] }): void {
    const reading = this.#reading
    const types = this.#codec.client._types
    this.#columns =
      reading &&
      fields.map(({ name, dataTypeID }) => ({
        name,
        parse: reading.parserFor(name, types.getTypeParser(dataTypeID, 'text') as Parser),
      }))
  }

  handleDataRow({ fields }: { fields: readonly (string | null)[] }): void {
    if (!this.#columns || this.#failure) return
    const row: Row = {}
    let index = 0
    try {
      for (const { name, parse } of this.#columns) {
        const text = fields[index++] as string | null
        if (name !== '__proto__') row[name] = text === null ? null : parse(text)
      }
    } catch (error) {
      this.#failure = { error }
    }
    this.#result.rows.push(row)
  }

  handleCommandComplete({ text }: CommandComplete): void {
    const end = text.indexOf(' ')
    this.#result.command = end === -1 ? text : text.slice(0, end)
    if (this.#reading) this.#result.rowCount = Number(text.slice(text.lastIndexOf(' ') + 1)) || this.#result.rows.length
  }

  handleReadyForQuery(): void {
    if (this.#failure) this.callback?.(this.#failure.error)
    else this.callback?.(null, this.#result)
  }

  handleError(error: unknown): void {
    this.callback?.(this.#failure ? this.#failure.error : error)
  }
}

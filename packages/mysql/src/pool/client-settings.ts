import { types } from 'node:util'
import mysql, { type ConnectionOptions, type PoolConnection, type QueryOptions } from 'mysql2'
import { UnsupportedError } from 'txscope'
import { hasBackslashEscapes } from '../connection/session-syntax.js'

/** The connection options that mysql2 also takes with each query. */
const PER_QUERY = [
  'typeCast',
  'timezone',
  'dateStrings',
  'supportBigNumbers',
  'bigNumberStrings',
  'decimalNumbers',
  'jsonStrings',
  'rowsAsArray',
  'nestTables',
  'namedPlaceholders',
] as const

/**
 * What an ORM asked of the connections that it believes it opened. The real ones are shared with other clients, so it
 * goes with each statement instead.
 */
export class ClientSettings {
  /** The session time zone that the ORM has set. */
  timeZone: string | undefined
  readonly #options: ConnectionOptions
  readonly #needsBackslashEscapes: boolean
  readonly #perQuery: Partial<QueryOptions>

  constructor(options: ConnectionOptions = {}, { needsBackslashEscapes = false } = {}) {
    this.#needsBackslashEscapes = needsBackslashEscapes
    this.#options = options
    this.#perQuery = Object.fromEntries(
      PER_QUERY.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
    )
  }

  /** Throws if the SQL of this client is not safe on that connection. */
  check(native: PoolConnection): void {
    if (!this.#needsBackslashEscapes || hasBackslashEscapes(native)) return
    throw new UnsupportedError(
      "This ORM quotes values with backslashes, so under the connection's sql_mode a value could become SQL. " +
        "Take NO_BACKSLASH_ESCAPES out of sql_mode in your pool's 'connection' event.",
    )
  }

  /** The values are copied too: the caller may change its list before the statement's turn comes. */
  applyTo(method: 'query' | 'execute', options: QueryOptions): QueryOptions {
    const stringifies = method === 'query' && this.#options.stringifyObjects === true
    const convert = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(convert)
      if (types.isDate(value)) return this.#inZone(value)
      return stringifies && isPlainObject(value) ? '[object Object]' : value
    }
    const values: unknown = options.values
    return { ...this.#perQuery, ...options, values: Array.isArray(values) ? convert(values) : values } as QueryOptions
  }

  /** mysql2 writes a date in the zone of the connection, whatever the query says. */
  #inZone(date: Date): Date | string {
    const { timezone } = this.#options
    if (timezone === undefined || Number.isNaN(date.getTime())) return date
    return mysql.format('?', [date], false, timezone).slice(1, -1)
  }
}

/** What mysql2 would turn into a list of assignments after SET. */
function isPlainObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]' && !('toSqlString' in (value as object))
}

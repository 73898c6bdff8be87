import { types } from 'node:util'
import mysql, { type ConnectionOptions, type QueryOptions } from 'mysql2'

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

const SET_TIME_ZONE = /^\s*set\s+time_zone\s*=\s*'([^'\\]+)'\s*;?\s*$/i

/**
 * What an ORM asked of the connections that it believes it opened. The real ones are shared with other clients, so it
 * goes with each statement instead.
 */
export class ClientSettings {
  /** The session time zone that it set. */
  timeZone: string | undefined
  readonly #options: ConnectionOptions
  readonly #perQuery: Partial<QueryOptions>

  constructor(options: ConnectionOptions = {}) {
    this.#options = options
    this.#perQuery = Object.fromEntries(
      PER_QUERY.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
    )
  }

  /** Notes a statement that sets the session's time zone, and says whether it was one. */
  absorb(sql: string): boolean {
    const zone = SET_TIME_ZONE.exec(sql)?.[1]
    if (zone !== undefined) this.timeZone = zone
    return zone !== undefined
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

import type pg from 'pg'
import type { Statement } from 'txscope/driver'
import { reader } from '../sql/syntax.js'
import { keepsTransaction } from '../sql/transaction-effect.js'
import { withIntegersInlined } from './inline-integers.js'
import { readingOf, type OwnReading } from './own-reading.js'
import type { Query, QueryClass, QueryOptions } from './pg-internals.js'
import { StreamExchange } from './stream-exchange.js'
import { OwnQuery } from './own-query.js'
import type { Wire } from './wire.js'

type QueryHost = Pick<Wire, 'Query' | 'client' | 'valueMapper'>

export function optionsOf(statement: Statement): QueryOptions | undefined {
  return statement.native as QueryOptions | undefined
}

/** Whether the text is a single statement that leaves the transaction and the connection as they are. */
export function canShareFlight(statement: Statement): boolean {
  const { sql, params, native } = statement
  if (native instanceof StreamExchange || !keepsTransaction(sql)) return false
  return Boolean(params?.length || optionsOf(statement)?.queryMode) || !reader.mayBeSeveral(sql)
}

/** The object that writes a statement's messages and reads its answers, as `client.query` would have made it. */
export function createQuery(wire: QueryHost, statement: Statement): Query {
  const { Query, client } = wire
  const { sql, params } = statement
  if (statement.isBuffered && canShareFlight(statement)) return new OwnQuery(sql, params, wire)
  const reading = readingOf(statement)
  if (reading && params?.length) return new OwnQuery(sql, params, wire, reading)

  const options = optionsOf(statement)
  const query = new Query(sql, params)
  if (options) configure(query, options)
  if (query._result) query._result._types ??= client._types
  if (reading) readAs(reading, query)
  // As with pg, a statement that needs no preparing gets its rows as text, even when it shares a flight.
  else query.binary = (query.binary || client.binary) && query.requiresPreparation()
  return query
}

/** Like `createQuery`, for a statement that needs no parameters once its whole numbers are written in. */
export function createInlinedQuery(wire: QueryHost, statement: Statement): Query | undefined {
  const text = withIntegersInlined(statement)
  return text === undefined ? undefined : new OwnQuery(text, undefined, wire, readingOf(statement))
}

/** Like `createQuery`, for a statement that has already passed `canShareFlight`. */
export function createSharingQuery(wire: QueryHost, statement: Statement): Query {
  return statement.isBuffered ? new OwnQuery(statement.sql, statement.params, wire) : createQuery(wire, statement)
}

/** Applies a config object as pg does. pg would first copy the object, which costs as much as the rest of a query. */
function configure(query: InstanceType<QueryClass>, { name, rowMode, types, binary, queryMode }: QueryOptions): void {
  if (name && !query.text) query.text = undefined
  query.name = name
  query.types = types
  query.binary = binary
  query.queryMode = queryMode
  if (!rowMode && !types) return
  query._rowMode = rowMode
  query._result = new query._result.constructor(rowMode, types)
  query._results = query._result
}

/**
 * Applies a reading to pg's own `Query`, by replacing the parsers that pg has chosen for the columns. `OwnQuery` will not
 * do for a text without parameters, which may hold several statements and so need the simple protocol.
 */
function readAs({ parserFor }: OwnReading, query: Query): void {
  const describe = query.handleRowDescription?.bind(query)
  const choose = (message: unknown): void => {
    describe?.(message)
    const parsers = query._result?._parsers ?? []
    const { fields } = message as { fields: readonly pg.FieldDef[] }
    for (const [index, { name }] of fields.entries()) parsers[index] = parserFor(name, parsers[index] ?? String)
  }
  query.handleRowDescription = choose
}

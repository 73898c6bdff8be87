import type pg from 'pg'
import type { Statement } from 'txscope/driver'
import { reader } from '../sql/syntax.js'
import { keepsTransaction } from '../sql/transaction-effect.js'
import { readingOf, type OwnReading } from './own-reading.js'
import type { Query, QueryClass, QueryOptions } from './pg-internals.js'
import { StreamExchange } from './stream-exchange.js'
import { OwnQuery } from './own-query.js'
import type { Wire } from './wire.js'

export function optionsOf(statement: Statement): QueryOptions | undefined {
  return statement.native as QueryOptions | undefined
}

/** Whether it is one statement that leaves the transaction and the connection as they are. */
export function canShareFlight(statement: Statement): boolean {
  const { sql, params, native } = statement
  if (native instanceof StreamExchange || !keepsTransaction(sql)) return false
  return Boolean(params?.length || optionsOf(statement)?.queryMode) || !reader.mayBeSeveral(sql)
}

/** The object that writes a statement's messages and reads its answers, as `client.query` would have made it. */
export function createQuery(wire: Pick<Wire, 'Query' | 'client' | 'valueMapper'>, statement: Statement): Query {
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
  // Text alone gets its rows as text, whichever way it travels.
  else query.binary = (query.binary || client.binary) && query.requiresPreparation()
  return query
}

/** What pg does with a config object, without its copy of that, which costs as much as all the rest of a query. */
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

/** pg chooses each column's parser by its type when the columns are described. This chooses again, by name. */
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

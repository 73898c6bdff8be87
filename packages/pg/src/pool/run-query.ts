import type pg from 'pg'
import type { Result, Send, Statement } from 'txscope/driver'
import { reader } from '../sql/syntax.js'
import type { QueryCallback, QueryOptions, Submittable } from '../wire/pg-internals.js'
import { StreamExchange } from '../wire/stream-exchange.js'

interface QueryConfig extends QueryOptions {
  readonly text?: string | undefined
  readonly values?: readonly unknown[] | undefined
  readonly callback?: QueryCallback | undefined
}

/** Where a pool's or a client's statements go. */
export interface QueryTarget {
  readonly execute: Send
  /** Called in the async context that opens a cursor. Gives the way for its later reads. */
  readonly fetchSender?: () => Send
}

/** The arguments of pg's `query`, in any of its forms. */
export type QueryArguments = [
  query: string | QueryConfig | Submittable,
  values?: readonly unknown[] | QueryCallback,
  callback?: QueryCallback,
]

/**
 * pg's `query` on top of `target`. Returns a query object as it is, nothing if there is a callback, and otherwise a
 * promise. A callback runs in the caller's async context. `types` applies to a query that brings none.
 */
export function runQuery(
  target: QueryTarget,
  [query, values, lastArgument]: QueryArguments,
  types?: pg.CustomTypesConfig,
): unknown {
  if (query == null) throw new TypeError('Client was passed a null or undefined query')
  const given = lastArgument ?? (typeof values === 'function' ? values : undefined)
  if (isSubmittable(query)) return submit(target, query, given, types)

  const config = typeof query === 'string' ? undefined : query
  const callback = given ?? config?.callback
  if (callback && typeof callback !== 'function') throw new TypeError('callback is not a function')
  const sql = config ? (config.text ?? (config.name ? '' : undefined)) : query
  const params = values && typeof values !== 'function' ? values : config?.values
  const native = types && !config?.types ? withTypes(config, types) : config
  const result =
    typeof sql === 'string'
      ? target.execute({ sql, params, native }).then((result) => nativeResult(sql, result))
      : Promise.reject(new TypeError('A query must have either text or a name.'))
  if (!callback) return result
  // A tick of its own makes what the callback throws an uncaught exception, as it is with pg.
  result.then(
    (value) => process.nextTick(callback, null, value),
    (error: unknown) => process.nextTick(callback, error),
  )
  return undefined
}

function isSubmittable(query: QueryArguments[0]): query is Submittable {
  return typeof (query as Partial<Submittable>).submit === 'function'
}

function submit(
  target: QueryTarget,
  source: Submittable,
  callback: QueryCallback | undefined,
  types: pg.CustomTypesConfig | undefined,
): Submittable {
  if (callback) source.callback ??= callback
  if (types && source._result) source._result._types ??= types
  const exchange = new StreamExchange(source, target.fetchSender?.() ?? ((fetch) => target.execute(fetch)))
  const statement: Statement = { sql: exchange.text, native: exchange, close: exchange.close }
  target.execute(statement).then(
    () => exchange.endIfUnsent(),
    (error: unknown) => exchange.fail(error),
  )
  return source
}

function withTypes(config: QueryConfig | undefined, types: pg.CustomTypesConfig): QueryOptions {
  return Object.create(config ?? null, { types: { value: types } }) as QueryOptions
}

/** Where the engine answered in the server's place, as for an ORM's BEGIN, this is what the server would have said. */
function nativeResult(sql: string, { native }: Result): unknown {
  return native ?? { command: reader.verb(sql).toUpperCase(), rowCount: null, oid: null, rows: [], fields: [] }
}

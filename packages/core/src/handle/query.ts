import { InvalidOptionsError } from '../errors.js'
import type { Result, Statement } from '../port/index.js'
import type { QueryResult } from '../transaction/transaction.js'

/** `tx.query`, with or without a transaction. `target.execute` must reject rather than throw. */
export function query<R>(
  target: { execute(statement: Statement): Promise<Result> },
  sql: string,
  params: readonly unknown[] | undefined,
): Promise<QueryResult<R>> {
  if (typeof sql !== 'string' || (params !== undefined && !Array.isArray(params))) {
    return Promise.reject(
      new InvalidOptionsError('tx.query() takes the SQL as a string, and its parameters as an array.'),
    )
  }
  return target.execute({ sql, params }).then(withoutNative<R>)
}

function withoutNative<R>({ rows, rowCount }: Result): QueryResult<R> {
  return { rows: rows as R[], rowCount }
}

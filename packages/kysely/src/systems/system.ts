import type { Dialect, DialectAdapter, QueryResult, TransactionSettings } from 'kysely'
import type { Result, Router } from 'txscope/driver'

/** What differs between databases, as far as Kysely goes. */
export interface System extends Pick<Dialect, 'createQueryCompiler' | 'createIntrospector'> {
  createAdapter(router: Router): DialectAdapter
  /** The statements that open Kysely's own transaction, in the words of its own driver: applications assert on them. */
  beginSql(settings: TransactionSettings): string[]
  /** That driver's words for releasing a savepoint. */
  readonly releaseSql: string
  /** Whether that driver notices when a failed statement has made the database end the transaction. */
  readonly reportsAborts: boolean
  /** What Kysely's own driver for this database would have made of the result. */
  toQueryResult(result: Result): QueryResult<unknown>
  /** Whether a SELECT can be read in pieces with DECLARE and FETCH. */
  readonly hasCursors: boolean
}

/** The standard's words for Kysely's settings; `''` if there are none. */
export function transactionModes({ isolationLevel, accessMode }: TransactionSettings, separator: string): string {
  return [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter(Boolean).join(separator)
}

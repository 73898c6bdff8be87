import { UnsupportedError, type QueryResult } from 'txscope'
import type { Router, Row } from 'txscope/driver'
import type { NativeResult } from './client.js'
import { reader } from './syntax.js'

/** What {@link SqlitePool.query} resolves to. */
export interface SqliteQueryResult<R = Row> extends QueryResult<R> {
  /** The rowid of the database's last insert. A bigint only where a number could not hold it. */
  lastInsertRowid: number | bigint
}

/** `txm.pool` on SQLite. It is asynchronous, unlike the database, because a statement may have to wait its turn. */
export interface SqlitePool {
  /**
   * Runs one statement, with `?` for each parameter. Inside `txm.run` it joins that transaction. Outside, it waits for
   * its turn and commits by itself.
   *
   * @throws `UnsupportedError` for BEGIN. Use `txm.run` instead.
   * @throws `InvalidOptionsError` for a parameter that SQLite cannot store, such as a `Date` or an array.
   *
   * @example
   * const { rows } = await txm.pool.query<Account>('select * from accounts where id = ?', [1])
   */
  query<R = Row>(sql: string, params?: readonly unknown[]): Promise<SqliteQueryResult<R>>
}

export function scopedPool(router: Router): SqlitePool {
  return {
    async query<R>(sql: string, params?: readonly unknown[]) {
      if (reader.verb(sql) === 'begin') {
        throw new UnsupportedError('txm.pool keeps no transaction open from one query to the next. Use txm.run().')
      }
      const { rows, rowCount, native } = await router.execute({ sql, params })
      return { rows: rows as R[], rowCount, lastInsertRowid: (native as NativeResult).lastInsertRowid }
    },
  }
}

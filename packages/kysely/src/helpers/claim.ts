import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import { inScope } from './in-scope.js'
import type { Client, Column, RowOf, Table, WhereOf } from './schema-types.js'
import { TableMapping } from './table-mapping.js'

/** The options of {@link claim}: which rows to take, in which order, and how many. */
export interface ClaimOptions<DB, T extends Table<DB>> {
  /** The table, as your Kysely schema names it. */
  readonly table: T
  /**
   * The values that columns must equal, or `{ sql, params }`. Such SQL goes to the database as it is, so it uses the
   * database's names. Default: any row.
   */
  readonly where?: NoInfer<WhereOf<DB, T>> | SqlCondition | undefined
  /** Which rows come first, such as `{ id: 'asc' }`. Default: the database chooses. */
  readonly orderBy?: NoInfer<{ readonly [C in Column<DB, T>]?: 'asc' | 'desc' }> | undefined
  /** How many rows to take at most, up to 100,000. */
  readonly limit: number
}

/**
 * Locks up to `limit` rows that no other transaction holds, and resolves to them. It skips locked rows instead of
 * waiting, so several workers can share one table. The rows stay locked until the transaction ends.
 *
 * @throws `PropagationError` outside any scope.
 * @throws `InvalidOptionsError` if `db` is not from `scopedKysely` or `scopedDialect`, or if a value is a Kysely
 * expression.
 * @throws `LimitExceededError` if `limit` is above 100,000.
 *
 * @example
 * const [job] = await claim(db, { table: 'jobs', where: { state: 'new' }, orderBy: { id: 'asc' }, limit: 1 })
 */
export function claim<DB, T extends Table<DB>>(db: Client<DB>, options: ClaimOptions<DB, T>): Promise<RowOf<DB, T>[]> {
  return inScope(db, 'claim', 'mandatory', async (tx) => {
    const { where, orderBy } = options
    const mapping = TableMapping.of(db, options.table)
    const rows = await tx.claim({
      ...options,
      table: mapping.table,
      where: where && (isSqlCondition(where) ? where : mapping.values(where)),
      orderBy: orderBy && mapping.values<'asc' | 'desc'>(orderBy),
    })
    return mapping.rows<RowOf<DB, T>>(rows)
  })
}

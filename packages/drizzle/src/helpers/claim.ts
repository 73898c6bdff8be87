import { isSQLWrapper } from 'drizzle-orm'
import type { SqlCondition, Where } from 'txscope'
import { setUpOf } from '../client/set-up-of.js'
import { TableMapping } from '../tables/table-mapping.js'
import { inScope } from './in-scope.js'
import type { Column, Database, RowOf, Table, WhereOf } from './table-types.js'

/** The options of {@link claim}: which rows to take, in which order, and how many. */
export interface ClaimOptions<T extends Table> {
  /** The Drizzle table itself, not its name. */
  readonly table: T
  /**
   * The values that columns must equal, or a condition of Drizzle's, such as `lte(jobs.runAt, new Date())`. Default:
   * any row.
   */
  readonly where?: NoInfer<WhereOf<T>> | { getSQL(): unknown } | undefined
  /** Which rows come first, such as `{ id: 'asc' }`. Default: the database chooses. */
  readonly orderBy?: NoInfer<{ readonly [C in Column<T>]?: 'asc' | 'desc' }> | undefined
  /** How many rows to take at most, up to 100,000. */
  readonly limit: number
}

/**
 * Locks up to `limit` rows that no other transaction holds, and resolves to them. It skips locked rows instead of
 * waiting, so several workers can share one table. The rows stay locked until the transaction ends.
 *
 * @throws `PropagationError` outside any scope.
 * @throws `InvalidOptionsError` if `db` is not from `scopedDrizzle`, or if a column is unknown, or a value is an SQL
 * expression.
 * @throws `LimitExceededError` if `limit` is above 100,000.
 *
 * @example
 * const [job] = await claim(db, { table: jobs, where: { state: 'new' }, orderBy: { id: 'asc' }, limit: 1 })
 */
export function claim<T extends Table>(db: Database, options: ClaimOptions<T>): Promise<RowOf<T>[]> {
  return inScope(db, 'claim', 'mandatory', async (tx) => {
    const { table, where, orderBy = {} } = options
    const mapping = TableMapping.of(db, table)
    const order = Object.entries<'asc' | 'desc'>(orderBy).map(
      ([property, direction]) => [mapping.field(property).name, direction] as const,
    )
    const rows = await tx.claim({
      ...options,
      table: mapping.name,
      where: where && conditionOf(db, mapping, where),
      orderBy: Object.fromEntries(order),
    })
    return mapping.lockedRows(rows)
  })
}

function conditionOf(db: Database, mapping: TableMapping, where: object): Where | SqlCondition {
  if (isSQLWrapper(where)) {
    const { sql, params } = setUpOf(db).database.dialect.sqlToQuery(where.getSQL())
    return { sql, params }
  }
  const values = mapping.values(where)
  // The core would take the value of a lone column of this name for SQL text.
  if (typeof values.sql === 'string') return conditionOf(db, mapping, mapping.condition(values))
  return values
}

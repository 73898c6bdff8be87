import { isSQLWrapper } from 'drizzle-orm'
import type { SqlCondition, Where } from 'txscope'
import { setUpOf } from '../client/set-up-of.js'
import { TableMapping } from '../tables/table-mapping.js'
import { inScope } from './in-scope.js'
import type { Column, Database, RowOf, Table, WhereOf } from './table-types.js'

/** Which rows {@link claim} takes. */
export interface ClaimOptions<T extends Table> {
  readonly table: T
  /** Values that columns must equal, or a condition of Drizzle's, such as `lte(jobs.runAt, new Date())`. */
  readonly where?: NoInfer<WhereOf<T>> | { getSQL(): unknown } | undefined
  readonly orderBy?: NoInfer<{ readonly [C in Column<T>]?: 'asc' | 'desc' }> | undefined
  readonly limit: number
}

/**
 * `tx.claim`, typed by a Drizzle table. It needs a scope, which holds the rows until it ends.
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

import type { SqlCondition } from 'txscope'
import { inScope } from './in-scope.js'
import type { Client, Column, RowOf, Table, WhereOf } from './schema-types.js'
import { TableMapping } from './table-mapping.js'

/** Which rows {@link claim} takes. */
export interface ClaimOptions<DB, T extends Table<DB>> {
  readonly table: T
  /** SQL goes to the database as it is, so it uses the database's names. */
  readonly where?: NoInfer<WhereOf<DB, T>> | SqlCondition | undefined
  readonly orderBy?: NoInfer<{ readonly [C in Column<DB, T>]?: 'asc' | 'desc' }> | undefined
  readonly limit: number
}

/**
 * `tx.claim`, typed by the client's schema. It needs a scope, which holds the rows until it ends.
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

function isSqlCondition(where: object): where is SqlCondition {
  return 'sql' in where && Object.keys(where).every((key) => key === 'sql' || key === 'params')
}

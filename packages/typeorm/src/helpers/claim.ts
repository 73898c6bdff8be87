import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import type { ObjectLiteral, Repository } from 'typeorm'
import type { FieldOf, WhereOf } from './entity-types.js'
import { inScope } from './in-scope.js'

/** The options of {@link claim}: which rows to take, in which order, and how many. */
export interface ClaimOptions<Entity> {
  /**
   * The values that properties must equal, or `{ sql, params }`. Such SQL goes to the database as it is, so it uses the
   * database's names and must leave out soft-deleted rows itself. Default: any row.
   */
  readonly where?: WhereOf<Entity> | SqlCondition | undefined
  /** Which rows come first, such as `{ id: 'asc' }`. Default: the database chooses. */
  readonly orderBy?: { readonly [Name in FieldOf<Entity>]?: 'asc' | 'desc' } | undefined
  /** How many rows to take at most, up to 100,000. */
  readonly limit: number
}

/**
 * Locks up to `limit` rows that no other transaction holds, and resolves to their entities. It skips locked rows
 * instead of waiting, so several workers can share one table. The rows stay locked until the transaction ends.
 *
 * @throws `PropagationError` outside any scope.
 * @throws `InvalidOptionsError` if the repository is not from a data source of `scopedDataSource`, or if a property is
 * unknown, or a value is an operator or SQL.
 * @throws `LimitExceededError` if `limit` is above 100,000.
 *
 * @example
 * const [job] = await claim(jobs, { where: { state: 'new' }, orderBy: { id: 'asc' }, limit: 1 })
 */
export function claim<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options: NoInfer<ClaimOptions<Entity>>,
): Promise<Entity[]> {
  return inScope(repository, 'claim', 'mandatory', async (tx, table) => {
    const { where = {}, orderBy = {} } = options ?? {}
    const order = Object.entries(orderBy).map(([name, direction]) => [table.column(name).databaseName, direction])
    const rows = await tx.claim({
      ...options,
      table: table.name,
      where: isSqlCondition(where) ? where : table.toCondition(where),
      orderBy: Object.fromEntries(order) as Record<string, 'asc' | 'desc'>,
    })
    return table.toEntities(rows)
  })
}

import type { Model, ModelStatic } from 'sequelize'
import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import { inScope } from './in-scope.js'
import type { AttributeOf, WhereOf } from './model-types.js'
import { toInstances } from './to-instances.js'

/** The options of {@link claim}: which rows to take, in which order, and how many. */
export interface ClaimOptions<M extends Model> {
  /**
   * The values that attributes must equal, or `{ sql, params }`. Such SQL goes to the database as it is, so it uses the
   * database's names and must leave out soft-deleted rows itself. Default: any row.
   */
  readonly where?: WhereOf<M> | SqlCondition | undefined
  /** Which rows come first, such as `{ id: 'asc' }`. Default: the database chooses. */
  readonly orderBy?: { readonly [A in AttributeOf<M>]?: 'asc' | 'desc' } | undefined
  /** How many rows to take at most, up to 100,000. */
  readonly limit: number
}

/**
 * Locks up to `limit` rows that no other transaction holds, and resolves to their instances. It skips locked rows
 * instead of waiting, so several workers can share one table. The rows stay locked until the transaction ends.
 *
 * @throws `PropagationError` outside any scope.
 * @throws `InvalidOptionsError` if the model is not from a Sequelize of `scopedSequelize`, or if an attribute is
 * unknown, or a value is an operator or SQL.
 * @throws `LimitExceededError` if `limit` is above 100,000.
 *
 * @example
 * const [job] = await claim(Job, { where: { state: 'new' }, orderBy: { id: 'asc' }, limit: 1 })
 */
export function claim<M extends Model>(model: ModelStatic<M>, options: NoInfer<ClaimOptions<M>>): Promise<M[]> {
  return inScope(model, 'claim', 'mandatory', async (tx, table) => {
    const { where = {}, orderBy } = options ?? {}
    const order = Object.entries(orderBy ?? {}).map(([name, direction]) => [table.column(name), direction])
    const rows = await tx.claim({
      ...options,
      table: table.name,
      where: isSqlCondition(where) ? where : table.toColumns({ ...table.notDeleted, ...where }),
      orderBy: Object.fromEntries(order) as Record<string, 'asc' | 'desc'>,
    })
    return toInstances(table, rows)
  })
}

import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import { inScope } from './in-scope.js'
import type { FieldOf, Model, RowOf, WhereOf } from './model-types.js'

/** The options of {@link claim}: which rows to take, in which order, and how many. */
export interface ClaimOptions<M extends Model> {
  /**
   * The values that fields must equal, or `{ sql, params }`. Such SQL goes to the database as it is, so it uses the
   * database's names. Default: any row.
   */
  readonly where?: WhereOf<M> | SqlCondition | undefined
  /** Which rows come first, such as `{ id: 'asc' }`. Default: the database chooses. */
  readonly orderBy?: { readonly [F in FieldOf<M>]?: 'asc' | 'desc' } | undefined
  /** How many rows to take at most, up to 100,000. */
  readonly limit: number
}

/**
 * Locks up to `limit` rows that no other transaction holds, and resolves to them. It skips locked rows instead of
 * waiting, so several workers can share one table. The rows stay locked until the transaction ends.
 *
 * @throws `PropagationError` outside any scope.
 * @throws `InvalidOptionsError` if the model is not from a client of `scopedPrisma`, or if a field is unknown, or a
 * value is one of Prisma's filters or operations.
 * @throws `LimitExceededError` if `limit` is above 100,000.
 *
 * @example
 * const [job] = await claim(prisma.job, { where: { state: 'NEW' }, orderBy: { id: 'asc' }, limit: 1 })
 */
export function claim<M extends Model>(model: M, options: NoInfer<ClaimOptions<M>>): Promise<RowOf<M>[]> {
  return inScope(model, 'claim', 'mandatory', async (tx, table) => {
    const { where, orderBy } = options ?? {}
    const order = Object.entries(orderBy ?? {}).map(([name, direction]) => [table.field(name).column, direction])
    const rows = await tx.claim({
      ...options,
      table: table.name,
      where: where && (isSqlCondition(where) ? where : table.toColumns(where)),
      orderBy: Object.fromEntries(order) as Record<string, 'asc' | 'desc'>,
    })
    return table.toModels(rows)
  })
}

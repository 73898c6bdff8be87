import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import { inScope } from './in-scope.js'
import type { FieldOf, Model, RowOf, WhereOf } from './model-types.js'

/** Which rows {@link claim} takes. */
export interface ClaimOptions<M extends Model> {
  /** SQL goes to the database as it is, so it uses the database's names. */
  readonly where?: WhereOf<M> | SqlCondition | undefined
  readonly orderBy?: { readonly [F in FieldOf<M>]?: 'asc' | 'desc' } | undefined
  readonly limit: number
}

/**
 * `tx.claim`, typed by the model. It needs a scope, which holds the rows until it ends.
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

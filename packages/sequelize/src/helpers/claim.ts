import type { Model, ModelStatic } from 'sequelize'
import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import { inScope } from './in-scope.js'
import type { AttributeOf, WhereOf } from './model-types.js'
import { toInstances } from './to-instances.js'

/** Which rows {@link claim} takes. */
export interface ClaimOptions<M extends Model> {
  /** SQL goes to the database as it is, so it uses the database's names, and must leave out soft-deleted rows itself. */
  readonly where?: WhereOf<M> | SqlCondition | undefined
  readonly orderBy?: { readonly [A in AttributeOf<M>]?: 'asc' | 'desc' } | undefined
  readonly limit: number
}

/**
 * `tx.claim`, typed by the model. It needs a scope, which holds the rows until it ends.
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

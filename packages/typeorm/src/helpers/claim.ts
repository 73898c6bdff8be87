import type { SqlCondition } from 'txscope'
import { isSqlCondition } from 'txscope/orm'
import type { ObjectLiteral, Repository } from 'typeorm'
import type { FieldOf, WhereOf } from './entity-types.js'
import { inScope } from './in-scope.js'

/** Which rows {@link claim} takes. */
export interface ClaimOptions<Entity> {
  /** SQL goes to the database as it is: it uses the database's names, and must leave soft-deleted rows out itself. */
  readonly where?: WhereOf<Entity> | SqlCondition | undefined
  readonly orderBy?: { readonly [Name in FieldOf<Entity>]?: 'asc' | 'desc' } | undefined
  readonly limit: number
}

/**
 * `tx.claim`, typed by the entity. It needs a scope, which holds the rows until it ends.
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

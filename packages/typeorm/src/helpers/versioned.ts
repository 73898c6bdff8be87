import { InvalidOptionsError, type Version, type VersionedRow as StoredRow } from 'txscope'
import type { Row } from 'txscope/driver'
import type { ObjectLiteral, Repository } from 'typeorm'
import type { EntityTable } from './entity-table.js'
import type { ChangesOf, FieldOf, WhereOf } from './entity-types.js'
import { inScope } from './in-scope.js'

/** Names one row that has a version, for `modifyVersioned`. A soft-deleted row counts as missing. */
export interface VersionedRow<Entity> {
  /** The properties that find exactly one row, with the values that they must equal. `undefined` is refused. */
  readonly where: WhereOf<Entity>
  /** The property that holds the version. Default: the `@VersionColumn`, or else `'version'`. */
  readonly column?: FieldOf<Entity> | undefined
}

/** The options of `deleteVersioned`: one row, and the version at which you last saw it. */
export interface VersionedDelete<Entity> extends VersionedRow<Entity> {
  /** The version that the row had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one row, the version at which you last saw it, and the changes. */
export interface VersionedUpdate<Entity> extends VersionedDelete<Entity> {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: ChangesOf<Entity>
}

/**
 * Updates one row if it is still at `version`, raises the version by one, and resolves to the new entity. It also sets
 * the `@UpdateDateColumn`. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a property is unknown, or a value is
 * an operator or SQL.
 * @throws `PropagationError` in TypeORM's own transaction, unless that is inside a scope.
 *
 * @example
 * const saved = await updateVersioned(documents, { where: { id }, version, set: { title } })
 */
export function updateVersioned<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options: NoInfer<VersionedUpdate<Entity>>,
): Promise<Entity> {
  return inScope(repository, 'updateVersioned', 'required', async (tx, table) => {
    const set = stamped(table, table.toColumns(options?.set))
    return table.toEntity(await tx.updateVersioned({ ...options, ...locate(table, options), set }))
  })
}

/**
 * Deletes one row if it is still at `version`, and resolves to the deleted entity. The row is really deleted, even if
 * the entity has a `@DeleteDateColumn`. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a property is unknown, or a value is
 * an operator or SQL.
 * @throws `PropagationError` in TypeORM's own transaction, unless that is inside a scope.
 *
 * @example
 * await deleteVersioned(documents, { where: { id }, version })
 */
export function deleteVersioned<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options: NoInfer<VersionedDelete<Entity>>,
): Promise<Entity> {
  return inScope(repository, 'deleteVersioned', 'required', async (tx, table) =>
    table.toEntity(await tx.deleteVersioned({ ...options, ...locate(table, options) })),
  )
}

/**
 * Reads one row, calls `change` with it, and writes the values that `change` returns, as {@link updateVersioned} does.
 * It resolves to the new entity. If somebody else changed the row in between, the whole scope runs again, so `change`
 * must be safe to repeat. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a property is unknown, or a value is
 * an operator or SQL.
 * @throws `PropagationError` in TypeORM's own transaction, unless that is inside a scope.
 *
 * @example
 * await modifyVersioned(accounts, { where: { id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options: NoInfer<VersionedRow<Entity>>,
  change: (entity: Entity) => NoInfer<ChangesOf<Entity> | Promise<ChangesOf<Entity>>>,
): Promise<Entity> {
  return inScope(repository, 'modifyVersioned', 'required', async (tx, table) => {
    const row = await tx.modifyVersioned({ ...options, ...locate(table, options) }, async (stored) => {
      const entity = await table.toEntity(stored)
      const read: Row = { ...entity }
      const changes: Row = await change(entity as Entity)
      if (typeof changes !== 'object' || changes === null) return changes
      const meant = Object.entries(changes).filter(
        ([name, value]) => value !== read[name] || isMutable(table, name, value),
      )
      return stamped(table, table.toColumns(Object.fromEntries(meant)))
    })
    return table.toEntity(row)
  })
}

/** `{ ...entity, title }` brings every property along. Of those, only what may have changed in place is written. */
function isMutable({ metadata }: EntityTable, name: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const column = metadata.findColumnWithPropertyPathStrict(name)
  return column ? !column.isCreateDate && !column.isUpdateDate : metadata.hasEmbeddedWithPropertyPath(name)
}

function locate(table: EntityTable, options: { where: object; column?: string | undefined }): StoredRow {
  if (Object.keys(table.toColumns(options?.where) ?? {}).length === 0) {
    throw new InvalidOptionsError('A versioned call needs at least one property in where.')
  }
  const property = options.column ?? table.metadata.versionColumn?.propertyPath ?? 'version'
  return { table: table.name, where: table.toCondition(options.where), column: table.column(property).databaseName }
}

/** Anything but an object is left for the core to refuse. */
function stamped(table: EntityTable, set: Row): Row {
  const column = table.metadata.updateDateColumn
  if (!column || typeof set !== 'object' || set === null || set[column.databaseName] !== undefined) return set
  return { ...set, [column.databaseName]: table.encode(column, new Date()) }
}

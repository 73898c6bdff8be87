import { InvalidOptionsError, type Version, type VersionedRow as StoredRow } from 'txscope'
import type { Row } from 'txscope/driver'
import type { ObjectLiteral, Repository } from 'typeorm'
import type { EntityTable } from './entity-table.js'
import type { ChangesOf, FieldOf, WhereOf } from './entity-types.js'
import { inScope } from './in-scope.js'

/** One row that has a version. */
export interface VersionedRow<Entity> {
  readonly where: WhereOf<Entity>
  /** The property that holds the version. Default: the `@VersionColumn`, or else `version`. */
  readonly column?: FieldOf<Entity> | undefined
}

/** One row, at the version that the caller last saw. */
export interface VersionedDelete<Entity> extends VersionedRow<Entity> {
  readonly version: Version
}

/** A change to one row, at the version that the caller last saw. */
export interface VersionedUpdate<Entity> extends VersionedDelete<Entity> {
  readonly set: ChangesOf<Entity>
}

/**
 * `tx.updateVersioned`, typed by the entity. It sets the `@UpdateDateColumn`. Outside a scope it runs in one of its own.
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

/** `tx.deleteVersioned`, typed by the entity. It is no soft delete. Outside a scope it runs in one of its own. */
export function deleteVersioned<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options: NoInfer<VersionedDelete<Entity>>,
): Promise<Entity> {
  return inScope(repository, 'deleteVersioned', 'required', async (tx, table) =>
    table.toEntity(await tx.deleteVersioned({ ...options, ...locate(table, options) })),
  )
}

/**
 * `tx.modifyVersioned`, typed by the entity. It sets the `@UpdateDateColumn`. Outside a scope it runs in one of its
 * own, which retries.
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

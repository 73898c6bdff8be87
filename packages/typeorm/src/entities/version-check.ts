import { AsyncLocalStorage } from 'node:async_hooks'
import { RowNotFoundError, VersionConflictError, type Version } from 'txscope'
import type { EntityMetadata, ObjectLiteral, QueryRunner, UpdateQueryBuilder, UpdateResult } from 'typeorm'
import type { Setup } from '../client/setup.js'
import type { Column } from '../systems/system.js'
import type { Entity } from './entities-in.js'

type Builder = UpdateQueryBuilder<ObjectLiteral>

/** One call of `save()`. Both maps are by row. */
export interface Save {
  /** The versions at which its UPDATEs match. */
  readonly versions: Map<string, Version>
  /** How often it has raised a version without telling the object. */
  readonly raised: Map<string, number>
}

const saving = new AsyncLocalStorage<Save>()

export function currentSave(): Save | undefined {
  return saving.getStore()
}

/** Calls `write`, whose UPDATEs then match each of `entities` only at the version that it holds now. */
export function expectingVersions<T>(entities: readonly Entity[], write: (save: Save) => T): T {
  const versions = new Map<string, Version>()
  for (const { object, metadata } of entities) {
    const version = metadata.versionColumn?.getEntityValue(object) as Version | null | undefined
    if (version == null || !metadata.hasId(object)) continue
    const row = rowOf(metadata, object)
    if (!versions.has(row)) versions.set(row, version)
  }
  const save: Save = { versions, raised: new Map() }
  return saving.run(save, write, save)
}

/** `save()` calls the listeners itself, and tells its builders not to. */
export function isPartOfSave(builder: Builder): boolean {
  return !builder.expressionMap.callListeners && saving.getStore() !== undefined
}

/** Runs a statement of `save()`. If it updates an entity that has a version, it does so only at that version. */
export async function executeChecked(
  setup: Setup,
  builder: Builder,
  runner: QueryRunner,
  execute: () => Promise<UpdateResult>,
): Promise<UpdateResult> {
  const { mainAlias, valuesSet, whereEntities } = builder.expressionMap
  const metadata = mainAlias?.metadata
  const column = metadata?.versionColumn
  const [entity] = whereEntities
  const save = saving.getStore()
  if (!metadata || !column || !entity || !save) return execute()
  const row = rowOf(metadata, entity)
  const expected = save.versions.get(row)
  // TypeORM reads the version back after this statement.
  if (builder.expressionMap.updateEntity) save.raised.delete(row)
  if (expected === undefined) return execute()

  // TypeORM takes a version that differs from the row's for a change, and would store it in place of raising it.
  if (valuesSet && column.getEntityValue(valuesSet) !== undefined) column.setEntityValue(valuesSet, undefined)
  builder.andWhere(column.createValueMap(expected))
  const result = await execute()
  if (result.affected !== 0) return result

  const actual = await storedVersion(setup, runner, metadata, column, entity)
  if (String(actual) === String(expected)) return result
  throw new VersionConflictError(metadata.tablePath, expected, actual)
}

async function storedVersion(
  { system }: Setup,
  runner: QueryRunner,
  metadata: EntityMetadata,
  column: Column,
  entity: ObjectLiteral,
): Promise<Version> {
  const query = runner.manager
    .createQueryBuilder(metadata.target, 'stored')
    .select(`stored.${column.propertyPath}`, 'version')
    .whereInIds(metadata.getEntityIdMap(entity))
    .withDeleted()
    .cache(false)
  if (system.readsSnapshot && runner.isTransactionActive) query.setLock('pessimistic_write')
  const row = await query.getRawOne<{ version: Version }>()
  if (row) return row.version
  const keys = metadata.primaryColumns.map(({ databaseName }) => databaseName)
  throw new RowNotFoundError(metadata.tablePath, keys)
}

/** A bigint column's version is a string. */
export function plus(version: Version, count: number): Version {
  if (typeof version === 'number') return version + count
  const sum = BigInt(version) + BigInt(count)
  return typeof version === 'string' ? String(sum) : sum
}

export function rowOf(metadata: EntityMetadata, entity: ObjectLiteral): string {
  const key = metadata.primaryColumns.map((column): unknown => column.getEntityValue(entity))
  return JSON.stringify([metadata.tablePath, key], (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  )
}

import { AsyncLocalStorage } from 'node:async_hooks'
import { RowNotFoundError, VersionConflictError, type Version } from 'txscope'
import type { EntityMetadata, ObjectLiteral, QueryRunner, UpdateQueryBuilder, UpdateResult } from 'typeorm'
import type { Setup } from '../client/setup.js'
import type { Column } from '../systems/system.js'
import type { Entity } from './entities-in.js'

type Builder = UpdateQueryBuilder<ObjectLiteral>

/** The versions that the entities of the running `save()` held when it was called, by row. */
const saving = new AsyncLocalStorage<Map<string, Version>>()

/** Calls `save`, whose UPDATEs then match each of `entities` only at the version that it holds now. */
export function expectingVersions<T>(entities: readonly Entity[], save: () => T): T {
  const versions = new Map<string, Version>()
  for (const { object, metadata } of entities) {
    const version = metadata.versionColumn?.getEntityValue(object) as Version | null | undefined
    if (version == null || !metadata.hasId(object)) continue
    const row = rowOf(metadata, object)
    if (!versions.has(row)) versions.set(row, version)
  }
  return saving.run(versions, save)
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
  const versions = saving.getStore()
  if (!metadata || !column || !entity || !versions) return execute()
  const expected = versions.get(rowOf(metadata, entity))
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

function rowOf(metadata: EntityMetadata, entity: ObjectLiteral): string {
  const key = metadata.primaryColumns.map((column): unknown => column.getEntityValue(entity))
  return JSON.stringify([metadata.tablePath, key], (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  )
}

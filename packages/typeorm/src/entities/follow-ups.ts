import type { Version } from 'txscope'
import type { ObjectLiteral, UpdateQueryBuilder, UpdateResult } from 'typeorm'
import { pastAndPresentChildren } from './children.js'
import type { Entity } from './entities-in.js'
import { currentSave, plus, rowOf, type Save } from './version-check.js'

type Builder = UpdateQueryBuilder<ObjectLiteral>

/**
 * Whether this is a statement that `save()` adds for a child's key or a tree's path. It raises the version of the row,
 * and TypeORM leaves that of the object as it was.
 */
export function isFollowUp({ expressionMap }: Builder): boolean {
  const { mainAlias, queryType, callListeners, valuesSet, whereEntities } = expressionMap
  const metadata = mainAlias?.metadata
  if (!metadata?.versionColumn || !currentSave() || queryType === 'insert' || whereEntities.length > 0) return false
  if (!callListeners) return true
  const keys = Object.keys(valuesSet ?? {})
  return keys.length === 1 && keys[0] === metadata.materializedPathColumn?.propertyPath
}

/** Runs a follow-up, and counts it for its row. `condition` is what TypeORM gave to `where()`. */
export async function executeFollowUp(
  builder: Builder,
  condition: unknown,
  execute: () => Promise<UpdateResult>,
): Promise<UpdateResult> {
  const { mainAlias, valuesSet } = builder.expressionMap
  const metadata = mainAlias?.metadata
  const column = metadata?.versionColumn
  const save = currentSave()
  if (!metadata || !column || !save) return execute()
  if (typeof condition !== 'object' || condition === null) {
    // The new paths of a subtree that has moved. Its objects are out of reach, so its rows keep their versions.
    if (valuesSet) column.setEntityValue(valuesSet, () => builder.escape(column.databaseName))
    return execute()
  }

  const result = await execute()
  if (result.affected === 0) return result
  const row = rowOf(metadata, condition)
  const expected = save.versions.get(row)
  if (expected !== undefined) save.versions.set(row, plus(expected, 1))
  save.raised.set(row, (save.raised.get(row) ?? 0) + 1)
  return result
}

/** Once `save` has ended, raises the versions of `entities` and their children as its follow-ups raised their rows'. */
export function carryOver(
  { raised }: Save,
  entities: readonly Entity[],
  change: (entity: Entity, make: () => void) => void,
): void {
  if (raised.size === 0) return
  const all = [...entities.flatMap(pastAndPresentChildren), ...entities]
  for (const entity of new Map(all.map((each) => [each.object, each])).values()) {
    const { object, metadata } = entity
    const column = metadata.versionColumn
    const version = column?.getEntityValue(object) as Version | null | undefined
    const count = raised.get(rowOf(metadata, object))
    if (column && count && version != null) change(entity, () => column.setEntityValue(object, plus(version, count)))
  }
}

import type { EntityMetadata, ObjectLiteral } from 'typeorm'
import { objectsIn, type Entity } from './entities-in.js'

/** By parent: the versioned children that it had when it was last loaded or saved. */
const known = new WeakMap<object, readonly Entity[]>()

/**
 * `save()` of a parent updates a child that has been taken out of its list, where it can no longer be found. Returns
 * the function that takes the note back, if it made one.
 */
export function noteChildren(object: ObjectLiteral, metadata: EntityMetadata): (() => void) | undefined {
  const before = known.get(object) ?? []
  const children = childrenOf(object, metadata)
  if (children.length === 0 && before.length === 0) return undefined
  known.set(object, children)
  return () => void known.set(object, before)
}

/** The versioned objects that are in the entity's one-to-many relations, or were when they were last noted. */
export function pastAndPresentChildren({ object, metadata }: Entity): Entity[] {
  return [...(known.get(object) ?? []), ...childrenOf(object, metadata)]
}

function childrenOf(parent: ObjectLiteral, { oneToManyRelations }: EntityMetadata): Entity[] {
  return oneToManyRelations.flatMap((relation) => {
    const metadata = relation.inverseEntityMetadata
    return metadata.versionColumn
      ? objectsIn(relation.getEntityValue(parent)).map((object) => ({ object, metadata }))
      : []
  })
}

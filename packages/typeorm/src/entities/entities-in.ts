import type { EntityMetadata, ObjectLiteral } from 'typeorm'

/** An object that TypeORM is about to write, and what it is written as. */
export interface Entity {
  readonly object: ObjectLiteral
  readonly metadata: EntityMetadata
}

type Relation = EntityMetadata['relations'][number]

/** The objects in `given`, which is one or a list, and all that a write of theirs can cascade to. */
export function entitiesIn(
  given: unknown,
  metadataOf: (object: ObjectLiteral) => EntityMetadata | undefined,
): Entity[] {
  const found = new Map<ObjectLiteral, Entity>()
  const add = (object: ObjectLiteral, metadata: EntityMetadata | undefined): void => {
    if (metadata && !found.has(object))
      found.set(object, { object, metadata: metadata.findInheritanceMetadata(object) })
  }
  for (const object of objectsIn(given)) add(object, metadataOf(object))
  // A map's iterator also visits what is added on the way.
  for (const { object, metadata } of found.values()) {
    for (const relation of metadata.relations.filter(cascades)) {
      for (const related of objectsIn(relation.getEntityValue(object))) add(related, relation.inverseEntityMetadata)
    }
  }
  return [...found.values()]
}

export function objectsIn(value: unknown): ObjectLiteral[] {
  return [value].flat().filter((item): item is ObjectLiteral => typeof item === 'object' && item !== null)
}

function cascades(relation: Relation): boolean {
  const { isCascadeInsert, isCascadeUpdate, isCascadeRemove, isCascadeSoftRemove, isCascadeRecover } = relation
  return isCascadeInsert || isCascadeUpdate || isCascadeRemove || isCascadeSoftRemove || isCascadeRecover
}

import { isDeepStrictEqual } from 'node:util'
import { contentsOf, itemsOf } from './contents.js'
import type { Entity } from './entities-in.js'

/** One end of a relation. */
interface Link {
  readonly target: unknown
  readonly id: unknown
}

/** What a write of one entity would store. */
export interface Fingerprint {
  readonly values: unknown
  /** How many items its collections hold. A subscriber may store those of a property that is no column. */
  readonly itemCount: number
  readonly links: readonly (readonly Link[])[]
}

export function fingerprintOf({ object, metadata }: Entity): Fingerprint {
  const columns = metadata.columns.filter((column) => !column.isVirtual)
  // A column that is also a relation's would otherwise be read from the related entity.
  const values = columns.map(
    (column) =>
      (column.relationMetadata ? heldBy(object, column.propertyPath) : column.getEntityValue(object)) as unknown,
  )
  const links = metadata.relations.map((relation) =>
    [relation.getEntityValue(object) as unknown].flat().map((target): Link => {
      const isEntity = typeof target === 'object' && target !== null
      return { target, id: isEntity ? relation.inverseEntityMetadata.getEntityIdMap(target) : target }
    }),
  )
  const { collections } = contentsOf({ object, metadata })
  const itemCount = collections.reduce((sum, collection) => sum + itemsOf(collection).length, 0)
  return { values: copy(values, new Map()), itemCount, links }
}

/** A related entity is the same if it is the same object, which gets a new id in each attempt, or has the same id. */
export function isSameFingerprint(first: Fingerprint, second: Fingerprint): boolean {
  const isSameLink = (link: Link, other: Link | undefined): boolean =>
    link.target === other?.target || (link.id !== undefined && isDeepStrictEqual(link.id, other?.id))
  return (
    first.itemCount === second.itemCount &&
    isDeepStrictEqual(first.values, second.values) &&
    first.links.every((links, relation) => {
      const others = second.links[relation]
      return links.length === others?.length && links.every((link, index) => isSameLink(link, others[index]))
    })
  )
}

/** A key that is held as a plain value. An entity in its place is compared as a link. */
function heldBy(object: object, path: string): unknown {
  let value: unknown = object
  for (const name of path.split('.')) value = value && Object.getOwnPropertyDescriptor(value, name)?.value
  return typeof value === 'object' ? null : value
}

/** For comparing only. `structuredClone` would refuse the functions that TypeORM takes as SQL. */
function copy(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value === 'function') return String(value)
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return new Date(value)
  if (value instanceof Uint8Array) return Buffer.from(value)
  if (copies.has(value)) return copies.get(value)
  const entries: unknown[] = []
  copies.set(value, entries)
  const isCollection = value instanceof Map || value instanceof Set
  for (const [key, item] of isCollection ? [...value].entries() : Object.entries(value)) {
    entries.push(key, copy(item, copies))
  }
  // A class may keep its value in private fields, and show it as text only.
  if (entries.length === 0 && 'toJSON' in value) entries.push(JSON.stringify(value))
  return entries
}

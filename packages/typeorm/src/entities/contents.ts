import type { ObjectLiteral } from 'typeorm'
import type { Entity } from './entities-in.js'

export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>

/** What can change in place within one entity. */
export interface Contents {
  readonly collections: readonly Collection[]
  readonly records: readonly ObjectLiteral[]
}

/** The arrays, sets, maps and plain objects in an entity, at any depth. Its relations hold other entities. */
export function contentsOf({ object, metadata }: Entity): Contents {
  const relationKeys = metadata.relations.flatMap(({ propertyName }) => [propertyName, `__${propertyName}__`])
  const collections: Collection[] = []
  const records: ObjectLiteral[] = []
  const found = new Set<unknown>()
  const add = (value: unknown): void => {
    if (typeof value === 'object' && value !== null && value !== object) found.add(value)
  }
  const addProperties = (holder: ObjectLiteral): void => {
    for (const key of Object.keys(holder)) if (!relationKeys.includes(key)) add(holder[key])
  }

  addProperties(object)
  // A set's iterator also visits what is added on the way.
  for (const value of found) {
    if (isCollection(value)) {
      collections.push(value)
      for (const item of value.values()) add(item)
    } else if (isRecord(value)) {
      records.push(value)
      addProperties(value)
    }
  }
  return { collections, records }
}

/** A map's keys and values alternate. */
export function itemsOf(collection: Collection): unknown[] {
  return collection instanceof Map ? [...collection].flat() : [...collection]
}

/** Gives `collection` the items that `itemsOf` took from it. */
export function refill(collection: Collection, items: readonly unknown[]): void {
  if (Array.isArray(collection)) {
    collection.length = 0
    for (const item of items) collection.push(item)
    return
  }
  collection.clear()
  if (collection instanceof Set) for (const item of items) collection.add(item)
  else for (let index = 0; index < items.length; index += 2) collection.set(items[index], items[index + 1])
}

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set || value instanceof Map
}

function isRecord(value: unknown): value is ObjectLiteral {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

import type { EntityMetadata, ObjectLiteral } from 'typeorm'
import { contentsOf, itemsOf, refill, type Collection } from './contents.js'
import { objectsIn, type Entity } from './entities-in.js'

type Shape = Pick<EntityMetadata, 'embeddeds' | 'columns'>

const NO_SHAPE: Shape = { embeddeds: [], columns: [] }

/** One property of an entity, or of an object within it. */
interface Property {
  readonly holder: ObjectLiteral
  readonly key: string
  readonly existed: boolean
  readonly before: unknown
  after?: unknown
}

/** What one call of TypeORM's does to one entity object, its listeners included. */
export class Changes {
  #properties: Property[] = []
  /** The collections within it, with the items that they had. */
  readonly #items = new Map<Collection, readonly unknown[]>()
  /** The objects that may yet change, with the keys that are noted. Empty once the call has ended. */
  readonly #watched = new Map<ObjectLiteral, ReadonlySet<string>>()

  /** Notes the entity's state. Create it before TypeORM's call begins. */
  constructor(entity: Entity) {
    this.#watch(entity.object, entity.metadata)
    const { collections, records } = contentsOf(entity)
    for (const record of records) if (!this.#watched.has(record)) this.#watch(record, NO_SHAPE)
    for (const collection of collections) this.#items.set(collection, itemsOf(collection))
  }

  /** Call it when the call has ended. What changes later is the user's doing. */
  end(): void {
    if (this.#watched.size === 0) return
    for (const [holder, keys] of this.#watched) {
      const added = Object.keys(holder).filter((key) => !keys.has(key))
      for (const key of added) this.#properties.push({ holder, key, existed: false, before: undefined })
    }
    this.#watched.clear()
    for (const property of this.#properties) property.after = property.holder[property.key]
    this.#properties = this.#properties.filter(({ before, after }) => !Object.is(before, after))
    for (const [collection, before] of this.#items) {
      const after = itemsOf(collection)
      const isSame = after.length === before.length && after.every((item, index) => Object.is(item, before[index]))
      if (isSame) this.#items.delete(collection)
    }
  }

  /** Puts back each collection that the call changed, and each property that the user has not set since. */
  undo(): void {
    this.end()
    for (const [collection, items] of this.#items) refill(collection, items)
    for (const { holder, key, existed, before, after } of this.#properties) {
      if (!Object.is(holder[key], after)) continue
      if (existed) holder[key] = before
      else delete holder[key]
    }
  }

  #watch(holder: ObjectLiteral, { embeddeds, columns }: Shape): void {
    // A column may be an accessor of the class. A lazy relation is one too, and reading it would send a query.
    const accessors = columns.filter((column) => !column.relationMetadata && column.propertyName in holder)
    const keys = new Set([...Object.keys(holder), ...accessors.map((column) => column.propertyName)])
    this.#watched.set(holder, keys)
    for (const key of keys) this.#properties.push({ holder, key, existed: true, before: holder[key] })
    for (const embedded of embeddeds) {
      for (const inner of objectsIn(holder[embedded.propertyName])) this.#watch(inner, embedded)
    }
  }
}

import type { Binary, Document as Fields } from 'mongodb'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { bindings } from '../bindings.js'
import type { Document, Model } from '../shapes.js'

const UUID_SUBTYPE = 4

/** A model as the engine's calls need it: by its collection's name, and with values as they are stored. */
export class ModelCollection {
  readonly model: Model
  readonly txm: TransactionManager
  /** With its database, which after `useDb` is not the driver's. */
  readonly name: string

  constructor(given: unknown) {
    const model = given as Model
    const binding = (given as Partial<Model> | undefined)?.db && bindings.get(model.db)
    if (!binding || typeof model.hydrate !== 'function') {
      throw new InvalidOptionsError('Expected a Mongoose model on a connection that scopedMongoose() has been given.')
    }
    if (model.collection.name.includes('.')) {
      throw new UnsupportedError(
        `The collection "${model.collection.name}" has a dot in its name, which locks and versioned calls cannot ` +
          "take. Use an advisoryLock(), or the schema's optimisticConcurrency.",
      )
    }
    this.model = model
    this.txm = binding.txm
    this.name = `${model.db.db?.databaseName}.${model.collection.name}`
  }

  /** What tells a discriminator's documents from the others in its collection. */
  get kind(): Fields {
    const mapping = this.model.schema.discriminatorMapping
    return mapping && !mapping.isRoot ? { [mapping.key]: mapping.value } : {}
  }

  /** Casts a value as a filter would, setters included, but never takes it for an operator. */
  cast(field: string, value: unknown): unknown {
    const type = this.model.schema.path(field)
    if (!type) throw this.unknownField(field)
    if (value === undefined) return value
    const cast = type.castForQuery(null, value) as { toBSON?(): unknown } | null
    const stored = (cast instanceof Uint8Array ? (cast.toBSON?.() ?? cast) : cast) as Binary | null
    if (stored?._bsontype !== 'Binary') return stored
    if (stored.sub_type === UUID_SUBTYPE) return stored.toUUID()
    return stored.sub_type === 0 ? stored.value() : stored
  }

  /** The documents that `find()` would give: each of its discriminator's class, without the fields that are not selected. */
  hydrate(rows: readonly Fields[]): Document[] {
    const query = this.model.findOne()
    query._applyPaths()
    return rows.map((row) => this.model.hydrate(row, { ...query.projection() }))
  }

  unknownField(field: string): InvalidOptionsError {
    return new InvalidOptionsError(`The model ${this.model.modelName} has no field ${JSON.stringify(field)}.`)
  }
}

import type { Document as Fields } from 'mongodb'
import { InvalidOptionsError, type Transaction, type Version, type VersionedRow as StoredRow } from 'txscope'
import { checkFunction } from 'txscope/driver'
import { filterOf } from '../../namespaces.js'
import { toChanges } from './changes.js'
import { ModelCollection } from './model-collection.js'
import type { ChangesOf, DocumentOf, FieldOf, MongooseModelLike, WhereOf } from './model-types.js'

/** One document that has a version. */
export interface VersionedRow<M extends MongooseModelLike> {
  readonly where: WhereOf<M>
  /** The version's field. Default: the schema's `versionKey`, which is `'__v'` unless you have changed it. */
  readonly column?: FieldOf<M> | undefined
}

/** One document, at the version that the caller last saw. */
export interface VersionedDelete<M extends MongooseModelLike> extends VersionedRow<M> {
  readonly version: Version
}

/** A change to one document, at the version that the caller last saw. */
export interface VersionedUpdate<M extends MongooseModelLike> extends VersionedDelete<M> {
  readonly set: ChangesOf<M>
}

/**
 * `tx.updateVersioned`, typed by the model. It runs the schema's setters and validation and sets `updatedAt`, but runs
 * no `save` or query middleware. Outside a scope it runs in one of its own.
 *
 * @example
 * const saved = await updateVersioned(Article, { where: { _id }, version, set: { title } })
 */
export function updateVersioned<M extends MongooseModelLike>(
  model: M,
  options: NoInfer<VersionedUpdate<M>>,
): Promise<DocumentOf<M>> {
  return inScope(model, 'updateVersioned', async (tx, collection) => {
    const target = locate(collection, options)
    // Setters and validators may read the document's other fields. If there is none, the call below says so.
    const stored = await collection.model.collection.findOne(filterOf(target.where))
    const set = stored ? await toChanges(collection, collection.model.hydrate(stored), options.set) : {}
    return tx.updateVersioned({ ...options, ...target, set })
  })
}

/** `tx.deleteVersioned`, typed by the model. It runs no middleware. Outside a scope it runs in one of its own. */
export function deleteVersioned<M extends MongooseModelLike>(
  model: M,
  options: NoInfer<VersionedDelete<M>>,
): Promise<DocumentOf<M>> {
  return inScope(model, 'deleteVersioned', (tx, collection) =>
    tx.deleteVersioned({ ...options, ...locate(collection, options) }),
  )
}

/**
 * `tx.modifyVersioned`, typed by the model. `change` gets the whole document, and returns the new values or that
 * document. They are written as by {@link updateVersioned}. Outside a scope it runs in one of its own, which retries.
 *
 * @example
 * await modifyVersioned(Account, { where: { _id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<M extends MongooseModelLike>(
  model: M,
  options: NoInfer<VersionedRow<M>>,
  change: (document: DocumentOf<M>) => NoInfer<ChangesOf<M> | DocumentOf<M> | Promise<ChangesOf<M> | DocumentOf<M>>>,
): Promise<DocumentOf<M>> {
  return inScope(model, 'modifyVersioned', (tx, collection) => {
    checkFunction(change, 'modifyVersioned()')
    return tx.modifyVersioned({ ...options, ...locate(collection, options) }, async (stored) => {
      const document = collection.model.hydrate(stored)
      const changes: unknown = change(document as DocumentOf<M>)
      return toChanges(collection, document, await changes)
    })
  })
}

/** Calls `write` with the current transaction, or in a scope of its own, and hydrates what it gives. */
async function inScope<T>(
  model: MongooseModelLike,
  name: string,
  write: (tx: Transaction, collection: ModelCollection) => Promise<Fields>,
): Promise<T> {
  const collection = new ModelCollection(model)
  const run = async (tx: Transaction): Promise<unknown> => collection.hydrate([await write(tx, collection)])[0]
  // Not a joined scope, which would turn a conflict that the caller handles into a rollback.
  const tx = collection.txm.current()
  return (await (tx ? run(tx) : collection.txm.run({ name }, run))) as T
}

function locate(collection: ModelCollection, options: { where: object; column?: string | undefined }): StoredRow {
  const given = Object.entries(options?.where ?? {})
  // The core would not see it beside a discriminator's condition.
  if (given.length === 0 || given.some(([, value]) => value === undefined)) {
    throw new InvalidOptionsError('A versioned call needs a where with at least one field, and none undefined.')
  }
  const { modelName, schema } = collection.model
  const column = options.column ?? schema.options.versionKey
  if (!column) throw new InvalidOptionsError(`The model ${modelName} has no versionKey. Name a field with column.`)
  const where = Object.fromEntries(given.map(([field, value]) => [field, collection.cast(field, value)]))
  return { table: collection.name, where: { ...where, ...collection.kind }, column }
}

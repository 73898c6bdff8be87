import type { Document as Fields } from 'mongodb'
import { InvalidOptionsError, type Transaction, type Version, type VersionedRow as StoredRow } from 'txscope'
import { checkFunction } from 'txscope/driver'
import { filterOf } from '../../namespaces.js'
import { toChanges } from './changes.js'
import { ModelCollection } from './model-collection.js'
import type { ChangesOf, DocumentOf, FieldOf, MongooseModelLike, WhereOf } from './model-types.js'

/** Names one document that has a version, for `modifyVersioned`. */
export interface VersionedRow<M extends MongooseModelLike> {
  /** The fields that find exactly one document, with the values that they must equal. `undefined` is refused. */
  readonly where: WhereOf<M>
  /**
   * The field that holds the version. Default: the schema's `versionKey`, which is `'__v'` unless you have changed it.
   */
  readonly column?: FieldOf<M> | undefined
}

/** The options of `deleteVersioned`: one document, and the version at which you last saw it. */
export interface VersionedDelete<M extends MongooseModelLike> extends VersionedRow<M> {
  /** The version that the document had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one document, the version at which you last saw it, and the changes. */
export interface VersionedUpdate<M extends MongooseModelLike> extends VersionedDelete<M> {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: ChangesOf<M>
}

/**
 * Updates one document if it is still at `version`, raises the version by one, and resolves to the new document. It
 * runs the schema's setters and validation and sets `updatedAt`, but runs no `save` or query middleware. It joins the
 * current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the document has another version by now. Nothing is written, and by default the
 * scope is not retried.
 * @throws `RowNotFoundError` if no document matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several documents, or if a field is unknown.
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

/**
 * Deletes one document if it is still at `version`, and resolves to the deleted document. It runs no middleware. It
 * joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the document has another version by now. Nothing is written, and by default the
 * scope is not retried.
 * @throws `RowNotFoundError` if no document matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several documents, or if a field is unknown.
 *
 * @example
 * await deleteVersioned(Article, { where: { _id }, version })
 */
export function deleteVersioned<M extends MongooseModelLike>(
  model: M,
  options: NoInfer<VersionedDelete<M>>,
): Promise<DocumentOf<M>> {
  return inScope(model, 'deleteVersioned', (tx, collection) =>
    tx.deleteVersioned({ ...options, ...locate(collection, options) }),
  )
}

/**
 * Reads one document, calls `change` with it, and writes the values or that document that `change` returns, as
 * {@link updateVersioned} does. It resolves to the new document. If somebody else changed the document in between, the
 * whole scope runs again, so `change` must be safe to repeat. It joins the current scope. Outside any scope it runs in
 * one of its own.
 *
 * @throws `VersionConflictError` if the document changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no document matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several documents, or if a field is unknown.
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
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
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

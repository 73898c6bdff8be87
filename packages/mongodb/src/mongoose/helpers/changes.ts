import type { Document as Fields } from 'mongodb'
import { InvalidOptionsError } from 'txscope'
import { checkFieldName } from '../../namespaces.js'
import type { Document } from '../shapes.js'
import type { ModelCollection } from './model-collection.js'

/** Makes `toObject` give values as they are stored, whatever options the schema has for it. */
const AS_STORED = {
  depopulate: true,
  transform: false,
  virtuals: false,
  getters: false,
  minimize: false,
  flattenMaps: true,
  flattenObjectIds: false,
  flattenDecimals: false,
  flattenUUIDs: false,
  schemaFieldsOnly: false,
  useProjection: false,
}

/**
 * Puts `values` through the setters and validators of `document`, and gives the top-level fields that have changed.
 * `values` may be the document itself. Anything but an object is left for the core to refuse.
 */
export async function toChanges(collection: ModelCollection, document: Document, values: unknown): Promise<Fields> {
  if (typeof values !== 'object' || values === null || Array.isArray(values)) return values as Fields
  if (values !== document) assign(collection, document, values)
  stamp(collection, document)
  await document.$validate()

  const stored = document.toObject(AS_STORED)
  const changes = document.directModifiedPaths().map((path): [string, unknown] => {
    const [field = path] = path.split('.')
    if (stored[field] !== undefined) return [field, stored[field]]
    throw new InvalidOptionsError(`A versioned call cannot remove the field "${field}". Set it to null instead.`)
  })
  return Object.fromEntries(changes)
}

function assign(collection: ModelCollection, document: Document, values: object): void {
  const schema = document.$__schema
  for (const [field, value] of Object.entries(values)) {
    checkFieldName(field)
    // Mongoose would drop it silently.
    const isUnknown = schema.options.strict !== false && schema.pathType(field) === 'adhocOrUndefined'
    if (isUnknown) throw collection.unknownField(field)
    if (value !== undefined) document.$set(field, value)
  }
}

function stamp({ model }: ModelCollection, document: Document): void {
  const { $timestamps, options } = document.$__schema
  if (!$timestamps?.updatedAt) return
  document.$set($timestamps.updatedAt, options.timestamps?.currentTime?.() ?? model.db.base.now())
}

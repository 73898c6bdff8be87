import type { Collection, Document } from 'mongodb'

/** What the client keeps to itself. */
interface CollectionInternals {
  readonly s: { readonly pkFactory: { createPk(): unknown } }
}

/**
 * The client gives a document its `_id` during the call, and code uses that before it awaits the insert. In a scope the
 * client is called only in the operation's turn, which would be too late.
 */
export function giveIds(collection: Collection, method: string, [given, options]: readonly unknown[]): void {
  const documents = insertedBy(method, given)
  if (documents.length === 0) return
  const { forceServerObjectId } = (options ?? {}) as { readonly forceServerObjectId?: boolean }
  if (forceServerObjectId ?? collection.db.options?.forceServerObjectId) return
  const { pkFactory } = (collection as unknown as CollectionInternals).s
  for (const document of documents) {
    // The client complains of anything else.
    if (typeof document !== 'object' || document === null || !Object.isExtensible(document)) continue
    const fields = document as Document
    fields._id ??= pkFactory.createPk()
  }
}

function insertedBy(method: string, given: unknown): readonly unknown[] {
  if (method === 'insertOne') return [given]
  if (!Array.isArray(given)) return []
  if (method === 'insertMany') return given
  if (method !== 'bulkWrite') return []
  return (given as ({ readonly insertOne?: Document } | undefined)[]).map((each): unknown => each?.insertOne?.document)
}

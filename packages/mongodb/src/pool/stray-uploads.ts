import type { Document } from 'mongodb'
import type { Router } from 'txscope/driver'

/** The collections of the buckets whose uploads keep their scopes. */
const vouched = new WeakSet<object>()

export function vouchFor(collection: object): void {
  vouched.add(collection)
}

/** Called with a scoped collection, its name, and a document that is about to be inserted there. */
export type InsertWatcher = (collection: object, name: string, document: unknown) => void

/**
 * Warns once of an upload that may have lost its scope. A plain bucket's streams never pass through the pool, so all that
 * shows is that GridFS writes from no scope.
 */
export function strayUploadWatcher(router: Router): InsertWatcher {
  let hasWarned = false
  return (collection, name, document) => {
    if (hasWarned || !isOfGridFs(name, document) || vouched.has(collection) || router.scope()) return
    hasWarned = true
    process.emitWarning(
      `GridFS wrote to "${name}" outside any scope. If a scope opened the upload, its rollback ` +
        'will not undo it, because a pipe writes in the async context of its source. Give the bucket to scopedBucket().',
      { type: 'TxscopeWarning', code: 'TXSCOPE_GRIDFS_OUTSIDE' },
    )
  }
}

function isOfGridFs(name: string, document: unknown): boolean {
  const fields = document as Document | null | undefined
  if (name.endsWith('.chunks')) return fields?.files_id !== undefined
  return name.endsWith('.files') && fields?.chunkSize !== undefined
}

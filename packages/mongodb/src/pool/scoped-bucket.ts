import type { Writable } from 'node:stream'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf, type Router, type ScopeRef } from 'txscope/driver'
import { replaceMethod } from './overlay.js'
import type { Method } from './route.js'
import { vouchFor } from './stray-uploads.js'

/** A `GridFSBucket` of any copy of MongoDB's driver, such as Mongoose's own. */
export interface GridFSBucketLike {
  /** The bucket's own `openUploadStream` method. */
  openUploadStream(filename: string): unknown
}

/** What the client keeps to itself. */
interface BucketInternals {
  readonly s?: {
    readonly db?: { readonly client?: unknown }
    readonly _chunksCollection: object
    readonly _filesCollection: object
  }
}

/**
 * Makes each upload to a GridFS bucket part of the transaction that opened it, wherever its data comes from. Returns
 * the same bucket. A scope that streams into an upload is not retried, because the stream could not be read again.
 *
 * @throws `InvalidOptionsError` if the bucket was not made on a database of `txm.pool`.
 * @example
 * const bucket = scopedBucket(txm, new GridFSBucket(txm.pool.db()))
 * await txm.run(() => pipeline(request, bucket.openUploadStream('photo.jpg')))
 */
export function scopedBucket<Bucket extends GridFSBucketLike>(txm: TransactionManager, bucket: Bucket): Bucket {
  const { router } = engineOf(txm)
  const inner = (bucket as BucketInternals | undefined)?.s
  if (!inner?._chunksCollection || inner.db?.client !== txm.pool) {
    throw new InvalidOptionsError(
      "scopedBucket() takes a bucket on the manager's pool, such as new GridFSBucket(txm.pool.db()).",
    )
  }
  vouchFor(inner._chunksCollection)
  vouchFor(inner._filesCollection)
  for (const name of ['openUploadStream', 'openUploadStreamWithId']) {
    const open = methodOf(bucket, name)
    replaceMethod(bucket, name, (...args: unknown[]) => scopeUpload(txm, router, open(...args) as Writable))
  }
  return bucket
}

/**
 * A pipe writes in the async context of its source. So, like a cursor, an upload belongs to the scope that opened it, or
 * else to the one that first feeds it, and one that has started outside stays outside.
 */
function scopeUpload(txm: TransactionManager, router: Router, upload: Writable): Writable {
  const maker = router.scope()
  let owner = maker
  let hasStarted = false

  function start(isStreamed: boolean): void {
    if (!hasStarted) owner ??= router.scope()
    hasStarted = true
    // The next attempt would get only the rest of a source, or an upload that has ended.
    if (owner?.isOpen && (isStreamed || !maker)) owner.forbidRetry()
  }

  upload.on('pipe', () => start(true))
  for (const name of ['write', 'end']) {
    const feed = methodOf(upload, name)
    replaceMethod(upload, name, (...args: unknown[]) => {
      start(name === 'write')
      return feed(...args)
    })
  }
  for (const name of ['_write', '_final', 'abort']) {
    const store = methodOf(upload, name)
    replaceMethod(upload, name, (...args: unknown[]) => within(txm, owner, () => store(...args)))
  }
  return upload
}

function within(txm: TransactionManager, scope: ScopeRef | undefined, call: () => unknown): unknown {
  return scope ? scope.innermost.enter(call) : txm.detach(call)
}

function methodOf(target: object, name: string): Method {
  return (Reflect.get(target, name) as Method).bind(target)
}

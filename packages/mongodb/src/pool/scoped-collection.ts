import type { AbstractCursor, BulkOperationBase, BulkWriteOptions, Collection, Db, MongoClient } from 'mongodb'
import type { Router } from 'txscope/driver'
import { overlay, replaceMethod } from './overlay.js'
import { outsideOnly, route, type Method, type Operation } from './route.js'
import { scopeCursor } from './scoped-cursor.js'

/** What a scoped collection leads back to. */
export interface Parents {
  readonly router: Router
  readonly client: MongoClient
  readonly db: Db
}

const read = (optionsAt: number): Operation => ({ optionsAt })
const write = (optionsAt: number): Operation => ({ optionsAt, writes: true })

const OPERATIONS = new Map(
  Object.entries({
    findOne: read(1),
    countDocuments: read(1),
    distinct: read(2),
    insertOne: write(1),
    insertMany: write(1),
    bulkWrite: write(1),
    updateOne: write(2),
    updateMany: write(2),
    replaceOne: write(2),
    deleteOne: write(1),
    deleteMany: write(1),
    findOneAndUpdate: write(2),
    findOneAndReplace: write(2),
    findOneAndDelete: write(1),
  }),
)

/** A method that is not known here is refused in a scope, so that a newer client's additions cannot escape one. */
export function scopedCollection(parents: Parents, real: Collection): Collection {
  const { router } = parents
  return overlay(real, (name, member) => {
    if (name === 'db' || name === 'client') return member && parents[name]
    if (typeof member !== 'function') return undefined
    const call = (member as Method).bind(real)
    const label = `${name} ${real.collectionName}`
    const operation = OPERATIONS.get(name)
    if (operation) return (...args: unknown[]) => route(router, label, operation, call, args)
    if (name === 'find' || name === 'aggregate') {
      return (...args: unknown[]) => scopeCursor(router, label, call(...args) as AbstractCursor)
    }
    if (name === 'initializeOrderedBulkOp' || name === 'initializeUnorderedBulkOp') {
      return (options?: BulkWriteOptions) =>
        scopeBuilder(router, `bulkWrite ${real.collectionName}`, call(options) as BulkOperationBase, options)
    }
    const rename: Method = async (...args) => scopedCollection(parents, (await call(...args)) as Collection)
    return outsideOnly(router, real.collectionName, name, name === 'rename' ? rename : call)
  })
}

/** A builder sends nothing until `execute`, so that call decides its scope. */
function scopeBuilder(
  router: Router,
  label: string,
  builder: BulkOperationBase,
  first: BulkWriteOptions | undefined,
): BulkOperationBase {
  const execute = builder.execute.bind(builder) as Method
  replaceMethod(builder, 'execute', (options?: BulkWriteOptions) =>
    route(router, label, write(0), execute, [{ ...(first?.session && { session: first.session }), ...options }]),
  )
  return builder
}

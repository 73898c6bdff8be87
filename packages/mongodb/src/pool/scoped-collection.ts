import type { AbstractCursor, BulkOperationBase, BulkWriteOptions, Collection, Db, MongoClient } from 'mongodb'
import type { Router } from 'txscope/driver'
import { giveIds } from './early-ids.js'
import { overlay, replaceMethod } from './overlay.js'
import { outsideOnly, route, type Method, type Operation } from './route.js'
import { scopeCursor } from './scoped-cursor.js'
import type { InsertWatcher } from './stray-uploads.js'

/** What a scoped collection leads back to. */
export interface Parents {
  readonly router: Router
  readonly client: MongoClient
  readonly db: Db
  readonly watchInsert: InsertWatcher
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
  const { router, watchInsert } = parents
  const collection: Collection = overlay(real, (name, member) => {
    if (name === 'db' || name === 'client') return member && parents[name]
    if (typeof member !== 'function') return undefined
    const call = (member as Method).bind(real)
    const label = `${name} ${real.collectionName}`
    const operation = OPERATIONS.get(name)
    if (operation) {
      return (...args: unknown[]) => {
        if (name === 'insertOne') watchInsert(collection, real.collectionName, args[0])
        if (router.scope()) giveIds(real, name, args)
        return route(router, label, operation, call, args)
      }
    }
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
  return collection
}

/**
 * A builder sends nothing until `execute`, so that call decides its scope. An attempt that uses one which it did not
 * make is the last: the next would add its operations a second time, or find the builder used up.
 */
function scopeBuilder(
  router: Router,
  label: string,
  builder: BulkOperationBase,
  first: BulkWriteOptions | undefined,
): BulkOperationBase {
  const maker = router.scope()?.attemptRef
  const execute = builder.execute.bind(builder) as Method
  const add = builder.addToOperationsList.bind(builder) as Method

  function noteUse(): void {
    const scope = router.scope()
    if (scope?.isOpen && scope.attemptRef !== maker) scope.forbidRetry()
  }

  replaceMethod(builder, 'addToOperationsList', (...args: unknown[]) => {
    noteUse()
    return add(...args)
  })
  replaceMethod(builder, 'execute', (options?: BulkWriteOptions) => {
    noteUse()
    return route(router, label, write(0), execute, [{ ...(first?.session && { session: first.session }), ...options }])
  })
  return builder
}

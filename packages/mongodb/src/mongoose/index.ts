export { rowLock } from './helpers/row-lock.js'
export type { MongooseModelLike } from './helpers/model-types.js'
export {
  deleteVersioned,
  modifyVersioned,
  updateVersioned,
  type VersionedDelete,
  type VersionedRow,
  type VersionedUpdate,
} from './helpers/versioned.js'
export { scopedMongoose, type MongooseConnectionLike } from './scoped-mongoose.js'

export { claim, type ClaimOptions } from './helpers/claim.js'
export { rowLock, tableLock } from './helpers/locks.js'
export type { Model, RowOf } from './helpers/model-types.js'
export {
  deleteVersioned,
  modifyVersioned,
  updateVersioned,
  type VersionedDelete,
  type VersionedRow,
  type VersionedUpdate,
} from './helpers/versioned.js'
export type { ScopedPrismaOptions } from './options.js'
export { scopedPrisma } from './scoped-prisma.js'

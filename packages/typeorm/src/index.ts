export { claim, type ClaimOptions } from './helpers/claim.js'
export type { ChangesOf, FieldOf, WhereOf } from './helpers/entity-types.js'
export { rowLock, tableLock } from './helpers/locks.js'
export {
  deleteVersioned,
  modifyVersioned,
  updateVersioned,
  type VersionedDelete,
  type VersionedRow,
  type VersionedUpdate,
} from './helpers/versioned.js'
export { scopedDataSource } from './scoped-data-source.js'
export type { ScopedDataSourceOptions } from './systems/system.js'

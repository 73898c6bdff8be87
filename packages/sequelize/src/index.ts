export { claim, type ClaimOptions } from './helpers/claim.js'
export { rowLock, tableLock } from './helpers/locks.js'
export {
  deleteVersioned,
  modifyVersioned,
  updateVersioned,
  type VersionedDelete,
  type VersionedRow,
  type VersionedUpdate,
} from './helpers/versioned.js'
export { scopedSequelize, type SequelizeOptions } from './scoped-sequelize.js'

export { scopedDrizzle, type DrizzleClient } from './scoped-drizzle.js'
export type { SqliteProxy, SqliteProxyQuery, SqliteRunResult } from './sqlite/sqlite-proxy.js'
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

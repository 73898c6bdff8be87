export type { SqliteDatabase } from './client.js'
export { idempotencySql } from './key-store.js'
export type { SqlitePool, SqliteQueryResult } from './scoped-pool.js'
export { sqliteDriver } from './sqlite-driver.js'

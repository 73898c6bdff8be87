export { pgDriver } from './pg-driver.js'
export { idempotencySql } from './key-store.js'

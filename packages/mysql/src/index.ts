export { idempotencySql } from './key-store.js'
export { mysqlDriver, type MysqlPool } from './mysql-driver.js'
export { mysqlModule, type MysqlModule } from './pool/mysql-module.js'

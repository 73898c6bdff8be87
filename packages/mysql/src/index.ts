export { idempotencySql } from './key-store.js'
export { mysqlDriver, type MysqlPool } from './mysql-driver.js'
export { mysqlModule, type MysqlModule } from './stand-in/mysql-module.js'
export { scopedSequelize, type SequelizeOptions } from './stand-in/scoped-sequelize.js'

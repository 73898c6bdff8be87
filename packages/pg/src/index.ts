export { pgDriver } from './pg-driver.js'
export { idempotencySql } from './key-store.js'
export { pgModule, type PgModule } from './stand-in/pg-module.js'
export { scopedSequelize, type SequelizeOptions } from './stand-in/scoped-sequelize.js'

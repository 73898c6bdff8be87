// Loaded through a development server, these are a second copy of txscope.
export { createTransactionManager } from 'txscope'
export { mysqlDriver } from '@txscope/mysql'
export { pgDriver } from '@txscope/pg'
export { sqliteDriver } from '@txscope/sqlite'

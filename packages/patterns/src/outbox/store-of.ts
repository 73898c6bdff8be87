import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { isOnMongodb } from '../dialects/dialect-of.js'
import { MongoStore } from './mongodb/mongo-store.js'
import { SqlStore } from './sql/sql-store.js'
import type { OutboxStore } from './store.js'

export function storeOf(txm: TransactionManager): OutboxStore {
  return isOnMongodb(engineOf(txm)) ? new MongoStore(txm) : new SqlStore(txm)
}

import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { mysql } from './mysql.js'
import { postgresql } from './postgresql.js'
import { sqlite } from './sqlite.js'
import type { System } from './system.js'

const SYSTEMS: Readonly<Record<string, (txm: TransactionManager) => System>> = { postgresql, mysql, sqlite }

export function systemOf(txm: TransactionManager): System {
  const { system } = engineOf(txm).driver
  const create = Object.hasOwn(SYSTEMS, system) ? SYSTEMS[system] : undefined
  if (create) return create(txm)
  throw new UnsupportedError(
    `scopedDataSource() works on PostgreSQL, MySQL and SQLite, and this manager is on ${system}. Use txm.pool.`,
  )
}

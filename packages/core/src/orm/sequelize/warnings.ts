import { warn } from '../../warn.js'
import { scopeOf } from './managers.js'
import type { CallOptions, Sequelize } from './shapes.js'

const warnedOfNull = new WeakSet<Sequelize>()

/** `transaction: null` keeps a call out of Sequelize's own transactions, but not out of a scope. Warns once. */
export function warnOfNullTransaction(sequelize: Sequelize, options: CallOptions | undefined): void {
  if (options?.transaction !== null || warnedOfNull.has(sequelize) || !scopeOf(sequelize)) return
  warnedOfNull.add(sequelize)
  warn(
    'TXSCOPE_NULL_TRANSACTION',
    'A Sequelize call with transaction: null joins the scope that it is in, and is rolled back with it. ' +
      "To keep it outside, use txm.run({ propagation: 'not-supported' }, fn). To join, leave the option out.",
  )
}

/** Sequelize's `isolationLevel` is for the transactions that it begins, and a scope is not one of them. */
export function warnOfIsolationLevel({ options }: Sequelize): void {
  if (typeof options.isolationLevel !== 'string') return
  const level = options.isolationLevel.toLowerCase()
  // No scope can get less than the weakest level, and on SQLite each is serializable.
  if (level === 'read uncommitted' || options.dialect === 'sqlite') return
  warn(
    'TXSCOPE_ISOLATION_IGNORED',
    `Sequelize's isolationLevel does not apply to scopes. Give the manager defaults: { isolation: '${level}' }, ` +
      'and move isolationLevel to each sequelize.transaction() that runs outside a scope.',
  )
}

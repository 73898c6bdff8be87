import type { Connection, Driver } from 'txscope/driver'
import type { PatternDialect } from '../dialects/dialect.js'

// MariaDB's own word on a prepared transaction is not enough. Asked to finish one while the connection that prepared
// it is closing, the server can answer OK, do nothing, and list it no more until it restarts. So each transaction there
// holds a lock under its name, which lasts exactly as long as it does.

/** Has the open transaction take its lock. The row is deleted again, so nothing is left to clean up. */
export async function lockBranch(dialect: PatternDialect, connection: Connection, globalId: string): Promise<void> {
  await connection.execute(dialect.statement(`INSERT INTO ${dialect.names.branches} (id) VALUES (?)`, [globalId]))
  await connection.execute(dialect.statement(`DELETE FROM ${dialect.names.branches} WHERE id = ?`, [globalId]))
}

/** Whether the transaction that took this lock has yet to end. `connection` is in no transaction. */
export async function isBranchAlive(
  dialect: PatternDialect,
  driver: Driver,
  connection: Connection,
  globalId: string,
): Promise<boolean> {
  const sql = `SELECT id FROM ${dialect.names.branches} WHERE id = ? ${driver.dialect.forUpdate('nowait')}`
  try {
    await connection.execute(dialect.statement(sql, [globalId]))
    return false
  } catch (error) {
    if (driver.classify(error) === 'lock-unavailable') return true
    throw error
  }
}

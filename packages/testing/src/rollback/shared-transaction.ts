import { TransactionClosedError, UnsupportedError } from 'txscope'
import { SqlReader, type Connection, type Driver } from 'txscope/driver'
import { sessionIdOf } from '../session-id.js'
import type { Base, Emulation, System } from './emulation.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'
import { Turns } from './turns.js'

const SYSTEMS: Partial<Record<string, System>> = { postgresql: postgres, mysql, sqlite }

/** The one real transaction of a test. */
export class SharedTransaction implements Base {
  readonly driver: Driver
  readonly connection: Connection
  readonly turns: Turns
  readonly #system: System
  #made = 0

  static async begin(driver: Driver, waitTimeoutMs: number): Promise<SharedTransaction> {
    const system = SYSTEMS[driver.system]
    if (!system) throw new UnsupportedError(`rollbackAfter() knows PostgreSQL, MySQL and SQLite, not ${driver.system}.`)
    const connection = await driver.connect(() => {})
    try {
      // Each of the test's transactions should see the latest data, and an advisory lock is refused at a higher level.
      connection.begin({ isolation: 'read committed' })
      await connection.execute({ sql: system.opening })
    } catch (error) {
      connection.release(true)
      throw error
    }
    return new SharedTransaction(driver, connection, system, waitTimeoutMs)
  }

  private constructor(driver: Driver, connection: Connection, system: System, waitTimeoutMs: number) {
    this.driver = driver
    this.connection = connection
    this.turns = new Turns(waitTimeoutMs)
    this.#system = system
  }

  get reader(): SqlReader {
    return new SqlReader(this.driver.dialect.syntax?.(this.connection) ?? this.#system.syntax)
  }

  emulate(): Emulation {
    this.#made++
    return this.#system.emulate(this, `txscope_test_${this.#made}`)
  }

  /** Stops the running statement from a second connection. The driver's own way would cost this one. Never rejects. */
  async cancel(): Promise<void> {
    const sql = this.#system.cancelSql?.(sessionIdOf(this.connection))
    if (!sql || this.driver.poolSize < 2) return
    const other = await this.driver.connect(() => {}).catch(() => undefined)
    await other?.execute({ sql, isInternal: true }).catch(() => {})
    other?.release(false)
  }

  /** Rejects if something may have been committed. */
  async rollBack(): Promise<void> {
    const { connection, turns } = this
    turns.close(testEndedError())
    const hasEnded = connection.state === 'ended'
    let isClean = false
    if (turns.isBusy) await connection.cancel()
    else
      isClean = await connection.rollback().then(
        () => true,
        () => false,
      )
    connection.release(!isClean)
    if (!hasEnded) return
    throw new UnsupportedError(
      "One of the test's statements ended the transaction of rollbackAfter(), so its work may have been committed. " +
        'Run that test without rollbackAfter().',
    )
  }
}

export function testEndedError(): TransactionClosedError {
  return new TransactionClosedError(
    'The statement comes from a test that rollbackAfter() has ended, so it was refused: it would have been committed. ' +
      "Await all of a test's work, and start servers and timers that outlive it outside rollbackAfter().",
  )
}

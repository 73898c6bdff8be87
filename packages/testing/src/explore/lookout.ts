import { UnsupportedError } from 'txscope'
import type { Connection, Driver } from 'txscope/driver'
import { mysqlWaits, postgresWaits, type ReadWaits, type Waits } from './lock-waits.js'

/** A connection of its own, on which the database is asked who is blocked. */
export class Lookout {
  readonly #connection: Connection
  readonly #ask: ReadWaits

  static async open(driver: Driver): Promise<Lookout> {
    const { system } = driver
    if (system !== 'postgresql' && system !== 'mysql') {
      throw new UnsupportedError(
        `explore() needs a database that runs transactions side by side and says which are blocked, which ${system} ` +
          'does not. Run it on PostgreSQL, MySQL or MariaDB.',
      )
    }
    const connection = await driver.connect(() => {})
    try {
      return new Lookout(connection, await (system === 'mysql' ? mysqlWaits : postgresWaits)(connection))
    } catch (error) {
      connection.release(false)
      throw error
    }
  }

  private constructor(connection: Connection, ask: ReadWaits) {
    this.#connection = connection
    this.#ask = ask
  }

  waits(sessionIds: readonly number[]): Promise<Waits> {
    return this.#ask(sessionIds)
  }

  close(): void {
    this.#connection.release(false)
  }
}

import { pgDriver } from '@txscope/pg'
import fc from 'fast-check'
import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect } from 'vitest'
import { poolUnder } from './manager.js'

export interface PrepareTurns {
  /** Runs `work` with `prepare` on for half of all programs. The program decides, so a failure can be repeated. */
  run<T>(program: unknown, work: () => Promise<T>): Promise<T>
  /** Fails unless the server has had a named statement by now. */
  expectNamedStatements(): void
}

/** Lets one manager, and the ORM on it, serve a property with and without `prepare`. It does nothing off PostgreSQL. */
export function prepareByTurns(txm: TransactionManager): PrepareTurns {
  const pool = poolUnder(txm)
  if (!pool) return { run: (_program, work) => work(), expectNamedStatements() {} }
  const { driver } = engineOf(txm)
  const [plain, preparing] = [driver.connect, pgDriver(pool, { prepare: true }).connect]
  let hasNamed = false
  return {
    async run(program, work) {
      if (fc.hash(fc.stringify(program)) % 2 === 0) return work()
      driver.connect = preparing
      const value = await work().finally(() => (driver.connect = plain))
      hasNamed ||= (await pool.query(`select from pg_prepared_statements where name like 'txscope%'`)).rows.length > 0
      return value
    },
    expectNamedStatements: () => expect(hasNamed, 'The server has had a named statement.').toBe(true),
  }
}

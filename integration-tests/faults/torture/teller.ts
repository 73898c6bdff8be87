// A process that carries out orders until its standard input ends, and writes its journal to standard output.
import assert from 'node:assert/strict'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { carryOut } from './carry-out.js'
import { altering, FLAWS, type Flaw } from './flaws.js'
import { orderFor } from './order.js'
import { serve, write } from './serve.js'

export interface TellerOptions {
  readonly url: string
  readonly seed: number
  readonly teller: number
  readonly firstOrder: number
  readonly flaw: Flaw | undefined
}

/** Fewer than the callers, so that some always wait for the pool. */
const CONNECTIONS = 4

const { url, seed, teller, firstOrder, flaw } = JSON.parse(process.argv[2]!) as TellerOptions
const pool = new pg.Pool({ connectionString: url, max: CONNECTIONS, application_name: 'teller' })
const prepare = (seed + teller) % 2 === 1
const txm = createTransactionManager({ driver: pgDriver(pool, { prepare }) })

const { intercept } = engineOf(txm)
txm.on('retry', () => write({ sighting: 'retries' }))
intercept({ wait: (_attempt, next) => (void write({ sighting: 'waits for admission' }), next()) })
intercept(
  altering((connection) => {
    const commit = connection.commit.bind(connection)
    const executeWithCommit = connection.executeWithCommit!.bind(connection)
    let hasWrites = false
    connection.executeWithCommit = (statements) => {
      const answer = executeWithCommit(statements)
      hasWrites = answer !== undefined
      return answer
    }
    connection.commit = async () => {
      const outcome = await commit()
      if (outcome.status !== 'unknown') return outcome
      void write({ sighting: 'COMMITs without an answer' })
      if (hasWrites) void write({ sighting: 'COMMITs behind writes without an answer' })
      return outcome
    }
  }),
)
if (flaw) intercept(FLAWS[flaw])

await serve(
  firstOrder,
  (number) => orderFor(seed, teller, number),
  (order) => carryOut(txm, order),
)
const named = await txm.run((tx) => tx.query('select from pg_prepared_statements'))
if (named.rowCount > 0) await write({ sighting: 'tellers with named statements' })
await txm.close()
assert.equal(pool.waitingCount, 0)
setTimeout(() => assert.fail('A connection was never given back to the pool.'), 30_000).unref()
await pool.end()

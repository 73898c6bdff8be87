import pg from 'pg'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { LOCK, READ, WRITE } from './sql.js'
import { withRetries } from './with-retries.js'

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const begin = `begin isolation level ${isolation}`
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, async () => {
        const client = await pool.connect()
        try {
          await client.query(begin)
          const { rows } = await client.query<Account>(locks ? LOCK : READ, [from, to])
          const [source, target] = balancesOf(rows, from)
          await client.query(WRITE, [source - amount, from])
          await client.query(WRITE, [target + amount, to])
          await client.query('commit')
        } catch (error) {
          await client.query('rollback')
          throw error
        } finally {
          client.release()
        }
      }),
    close: () => pool.end(),
  }
}

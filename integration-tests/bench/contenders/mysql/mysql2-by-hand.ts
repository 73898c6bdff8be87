import { createPool, type RowDataPacket } from 'mysql2/promise'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from '../contender.js'
import { withRetries } from '../with-retries.js'
import { LOCK, WRITE } from './sql.js'

/** It always locks. It asks for the level for one transaction, so that the pool's next user does not inherit it. */
export function open({ url, isolation, onRetry }: Setup): Contender {
  const pool = createPool({ uri: url, connectionLimit: POOL_SIZE })
  const setLevel = `set transaction isolation level ${isolation}`
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, async () => {
        const connection = await pool.getConnection()
        try {
          await connection.query(setLevel)
          await connection.beginTransaction()
          const [rows] = await connection.query<(Account & RowDataPacket)[]>(LOCK, [from, to])
          const [source, target] = balancesOf(rows, from)
          await connection.query(WRITE, [source - amount, from])
          await connection.query(WRITE, [target + amount, to])
          await connection.commit()
        } catch (error) {
          await connection.rollback()
          throw error
        } finally {
          connection.release()
        }
      }),
    close: () => pool.end(),
  }
}

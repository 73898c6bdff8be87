import type pg from 'pg'
import type { Tables } from './bank.js'
import type { Teller } from './shift.js'

const DEADLOCK = '40P01'

/** A transaction as it is often written: BEGIN, read, write, COMMIT. It looks right, and passes any test of one user. */
export function plainTeller(pool: pg.Pool, schema: string): Teller {
  const counts = { deadlocks: 0, retries: 0 }
  return {
    name: 'plain',
    counts,
    async transfer({ id, source, target, cents }) {
      const client = await pool.connect()
      try {
        await client.query('begin')
        const { rows } = await client.query<Tables['accounts']>(
          `select id, cents from ${schema}.accounts where id in ($1, $2)`,
          [source, target],
        )
        const balance = (account: number): number => rows.find((row) => row.id === account)!.cents
        const update = `update ${schema}.accounts set cents = $1 where id = $2`
        await client.query(update, [balance(source) - cents, source])
        await client.query(update, [balance(target) + cents, target])
        await client.query(`insert into ${schema}.ledger values ($1, $2, $3, $4)`, [id, source, target, cents])
        await client.query('commit')
      } catch (error) {
        if ((error as pg.DatabaseError).code === DEADLOCK) counts.deadlocks++
        await client.query('rollback')
        throw error
      } finally {
        client.release()
      }
    },
  }
}

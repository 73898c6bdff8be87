import { scopedDialect } from '@txscope/kysely'
import { pgDriver } from '@txscope/pg'
import { Kysely } from 'kysely'
import type pg from 'pg'
import { createTransactionManager, rowLock } from 'txscope'
import type { Tables, Transfer } from './bank.js'
import type { Teller } from './shift.js'

/** The same transfer in a scope. It declares which accounts it will change, and the lock reads them. */
export function txscopeTeller(pool: pg.Pool, schema: string): Teller {
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  const db = new Kysely<Tables>({ dialect: scopedDialect(txm) }).withSchema(schema)

  function transfer({ id, source, target, cents }: Transfer): Promise<void> {
    const accounts = rowLock<Tables['accounts']>(`${schema}.accounts`, [source, target], { required: true })
    return txm.run({ name: 'transfer', isolation: 'serializable', locks: [accounts] }, async (tx) => {
      const [[from, to]] = tx.locked
      const update = (account: number, cents: number): Promise<unknown> =>
        db.updateTable('accounts').set({ cents }).where('id', '=', account).execute()
      await update(source, from.cents - cents)
      await update(target, to.cents + cents)
      await db.insertInto('ledger').values({ id, source, target, cents }).execute()
    })
  }

  const counts = { deadlocks: 0, retries: 0 }
  txm.on('retry', () => counts.retries++)
  txm.on('rollback', ({ cause }) => {
    if (txm.classify(cause) === 'deadlock') counts.deadlocks++
  })
  return { name: 'txscope', counts, transfer }
}

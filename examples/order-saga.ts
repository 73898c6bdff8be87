// A checkout that spans the database and a payment provider. Each order ends wholly done or wholly undone.
import { defineSaga, SagaFailedError } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { checkout, checkoutTables } from './patterns/checkout.js'
import { startPaymentServer } from './patterns/payment-server.js'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase(`${checkoutTables}; insert into stock values ('lamp', 5)`)
await using payments = await startPaymentServer()

const txm = createTransactionManager({ driver: pgDriver(database.pool) })
const saga = defineSaga(txm, checkout(payments.url))
await saga.migrate()
// Finishes whatever a crash has left. An application calls this at start-up, and then every minute or so.
await saga.recover()

async function order(id: string, card: string, country: string): Promise<void> {
  try {
    await saga.run(id, { item: 'lamp', cents: 4900, card, country })
    console.log(`Order ${id} is on its way`)
  } catch (error) {
    if (!(error instanceof SagaFailedError)) throw error
    console.log(`Order ${id} failed at "${error.step}" and was undone`)
  }
}

await order('1', 'visa', 'Norway')
await order('1', 'visa', 'Norway') // A double click: the same outcome, and nothing happens twice.
await order('2', 'declined', 'Norway')
await order('3', 'visa', 'Atlantis')

const { rows } = await txm.pool.query<{ units: number }>('select units from stock')
const refunds = payments.charges.filter(({ isRefunded }) => isRefunded)
console.log(`${rows[0]?.units} lamps in stock, ${payments.charges.length} charges, ${refunds.length} refunded`)

import { defineSaga } from '@txscope/patterns'
import { expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { checkout, checkoutTables } from '../../examples/patterns/checkout.js'
import { startPaymentServer } from '../../examples/patterns/payment-server.js'
import { useChildren } from './child.js'

const database = await useDatabase()
const startChild = useChildren()

const around = (...calls) => calls.flatMap((call) => [`before ${call}`, `after ${call}`])
const UNDOING = around('undo charge', 'undo reserve')
/** Each kind of order, with every point that it comes to. */
const KINDS = {
  good: { card: 'visa', country: 'Norway', points: around('reserve', 'charge', 'ship') },
  unshippable: {
    card: 'visa',
    country: 'Atlantis',
    points: [...around('reserve', 'charge'), 'before ship', ...UNDOING],
  },
  declined: { card: 'declined', country: 'Norway', points: [...around('reserve'), 'before charge', ...UNDOING] },
}

test('killed at every point, each order is wholly done or wholly undone after recover(), and no card is charged twice', async () => {
  await using payments = await startPaymentServer()
  // Each has an item of its own, and an amount that tells its charges from the others'.
  const orders = Object.entries(KINDS)
    .flatMap(([kind, { points, ...order }]) => points.map((point) => ({ ...order, kind, id: `${kind}: ${point}` })))
    .map((order, cents) => ({ ...order, cents, item: order.id }))
  await database.query(checkoutTables)
  await database.query('insert into stock select unnest($1::text[]), 5', [orders.map(({ item }) => item)])
  const open = () => defineSaga(createManager(database), checkout(payments.url))
  await open().migrate()

  const child = startChild()
  await child.play('checkOut', database.url, payments.url, Object.fromEntries(orders.map((order) => [order.id, order])))
  await child.untilTold(...orders.map(({ id }) => id))
  await child.kill()
  const recoveries = await Promise.all([open().recover(), open().recover()])
  expect(recoveries.flatMap(({ unfinished }) => unfinished)).toEqual([])

  for (const { id, kind, cents } of orders) {
    expect({
      id,
      stock: await database.value('select units from stock where item = $1', [id]),
      shipments: await database.value('select count(*)::int from shipments where order_id = $1', [id]),
      charges: payments.charges
        .filter((charge) => charge.cents === cents)
        .map(({ isRefunded }) => (isRefunded ? 'refunded' : 'kept')),
    }).toEqual({
      id,
      stock: kind === 'good' ? 4 : 5,
      shipments: kind === 'good' ? 1 : 0,
      charges: { good: ['kept'], unshippable: ['refunded'], declined: [] }[kind],
    })
  }
})

// The business of an order, which both of its contenders share.
import { randomUUID } from 'node:crypto'

export const QUOTE = `select p.cents, r.tax_percent, a.id as address_id
  from customers c
  join addresses a on a.id = c.address_id
  join regions r on r.id = a.region_id
  join products p on p.id = $2
  where c.id = $1`

export interface Quote {
  cents: number
  tax_percent: number
  address_id: number
}

export interface Order {
  /** What the caller is answered, what its key stores, and the payload of its message. */
  readonly receipt: { readonly id: string; readonly cents: number }
  readonly inserts: readonly (readonly [sql: string, params: unknown[]])[]
}

export const NAMESPACE = 'orders'
export const TOPIC = 'order.placed'

export function fingerprintOf(customer: number, product: number, quantity: number): string {
  return `${customer} orders ${quantity} of ${product}`
}

export function draftOrder(customer: number, product: number, quantity: number, quote: Quote): Order {
  const id = randomUUID()
  const cents = Math.floor((quantity * quote.cents * (100 + quote.tax_percent)) / 100)
  return {
    receipt: { id, cents },
    inserts: [
      ['insert into orders (id, customer_id, address_id) values ($1, $2, $3)', [id, customer, quote.address_id]],
      ['insert into order_lines (order_id, product_id, quantity) values ($1, $2, $3)', [id, product, quantity]],
      ['insert into payments (order_id, cents) values ($1, $2)', [id, cents]],
    ],
  }
}

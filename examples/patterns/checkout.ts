import type { SagaDefinition } from '@txscope/patterns'

export interface Order {
  readonly item: string
  readonly card: string
  readonly cents: number
  readonly country: string
}

export const checkoutTables = `
  create table stock (item text primary key, units int not null check (units >= 0));
  create table shipments (order_id text not null, country text not null check (country <> 'Atlantis'))`

/** Reserves stock, charges a card, and ships. */
export function checkout(paymentUrl: string): SagaDefinition<Order> {
  async function post(path: string, body: object): Promise<void> {
    const request = { method: 'POST', body: JSON.stringify(body), signal: AbortSignal.timeout(30_000) }
    const response = await fetch(paymentUrl + path, request)
    await response.arrayBuffer()
    if (!response.ok) throw new Error(`the payment provider answered ${response.status}`)
  }

  return {
    name: 'checkout',
    steps: [
      {
        name: 'reserve',
        run: async ({ input }, tx) => {
          const { rowCount } = await tx.query('update stock set units = units - 1 where item = $1', [input.item])
          if (rowCount === 0) throw new Error(`there is no such item as ${input.item}`)
        },
        compensate: ({ input }, tx) => tx.query('update stock set units = units + 1 where item = $1', [input.item]),
      },
      {
        name: 'charge',
        external: true,
        run: ({ input, idempotencyKey }) =>
          post('/charge', { key: idempotencyKey, card: input.card, cents: input.cents }),
        // By key, not by result: after a timeout there may be a charge, and no result.
        compensate: ({ runKey }) => post('/cancel', { key: runKey }),
      },
      {
        name: 'ship',
        run: async ({ id, input }, tx) => {
          await tx.query('insert into shipments values ($1, $2)', [id, input.country])
        },
      },
    ],
  }
}

import { randomUUID } from 'node:crypto'
import { createOutbox } from '@txscope/patterns'
import type { Contender, Setup } from '../contender.js'
import { openManager } from '../open-manager.js'
import { draftOrder, fingerprintOf, NAMESPACE, QUOTE, TOPIC, type Quote } from './order.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation, writes } = setup
  const outbox = createOutbox(txm)
  return {
    transfer(customer, product, quantity) {
      const fingerprint = fingerprintOf(customer, product, quantity)
      const idempotencyKey = { key: randomUUID(), namespace: NAMESPACE, fingerprint }
      return txm.run({ name: 'order', isolation, idempotencyKey }, async (tx) => {
        const { rows } = await tx.query<Quote>(QUOTE, [customer, product])
        const { receipt, inserts } = draftOrder(customer, product, quantity, rows[0] as Quote)
        for (const [sql, params] of inserts) {
          if (writes === 'buffered') tx.bufferWrite(sql, params)
          else await tx.query(sql, params)
        }
        await outbox.add({ topic: TOPIC, key: receipt.id, payload: receipt })
        return receipt
      })
    },
    close,
  }
}

import { createHash, randomUUID } from 'node:crypto'
import type { Contender, Setup } from '../contender.js'
import { openTransactor } from '../pg-transaction.js'
import { draftOrder, fingerprintOf, NAMESPACE, QUOTE, TOPIC, type Quote } from './order.js'

const CLAIM = `insert into txscope_idempotency_keys (namespace, key, fingerprint, token) values ($1, $2, $3, $4)
  on conflict do nothing`
const STORE = 'update txscope_idempotency_keys set result = $3 where namespace = $1 and key = $2'
const PUBLISH = `insert into txscope_outbox (lane, added_at_ms, id, topic, message_key, payload)
  values ($1, $2, $3, $4, $5, $6)`

/** It writes to txscope's own tables, but does without the lock that keeps a key's messages in the order of commits. */
export function open(setup: Setup): Contender {
  const { transact, close } = openTransactor(setup)
  return {
    transfer(customer, product, quantity) {
      const key = randomUUID()
      const hash = createHash('sha256').update(fingerprintOf(customer, product, quantity))
      const fingerprint = hash.digest('hex')
      return transact(async (query) => {
        const claim = await query(CLAIM, [NAMESPACE, key, fingerprint, randomUUID()])
        if (claim.rowCount === 0) throw new Error(`The new key ${key} was taken.`)
        const { rows } = await query<Quote>(QUOTE, [customer, product])
        const { receipt, inserts } = draftOrder(customer, product, quantity, rows[0] as Quote)
        for (const [sql, params] of inserts) await query(sql, params)
        const json = JSON.stringify(receipt)
        const lane = Number.parseInt(receipt.id.slice(0, 8), 16)
        await query(PUBLISH, [lane, Date.now(), randomUUID(), TOPIC, receipt.id, json])
        await query(STORE, [NAMESPACE, key, json])
        return receipt
      })
    },
    close,
  }
}

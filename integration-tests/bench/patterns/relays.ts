import assert from 'node:assert/strict'
import { createOutbox } from '@txscope/patterns'
import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import type { Contender } from './contest.js'

export const BATCH = 100

interface Payload {
  readonly n: number
  readonly text: string
}
type Publish = (message: { readonly payload: Payload }) => Promise<void>

/** Each empties a table of the same messages, with `keys` keys among them, into a broker that answers at once. */
export async function relays(pool: pg.Pool, txm: TransactionManager, keys: number): Promise<Record<string, Contender>> {
  const outbox = createOutbox<Payload>(txm)
  await outbox.migrate()
  await pool.query(`
    drop table if exists bare_outbox, messages;
    create table bare_outbox (seq bigint primary key, id uuid not null, topic text not null, key text, payload json not null);
    create table messages (like txscope_outbox);
    truncate txscope_outbox restart identity`)
  let stored = 0

  /** Adds messages as an application does, and keeps their rows for later rounds. */
  async function store(count: number): Promise<void> {
    for (; stored < count; stored += 1_000) {
      await txm.run(async () => {
        for (let n = stored; n < stored + 1_000; n++) {
          await outbox.add({ topic: 'order.placed', key: `order-${n % keys}`, payload: { n, text: 'x'.repeat(200) } })
        }
      })
    }
    await pool.query('insert into messages select * from txscope_outbox; truncate txscope_outbox')
  }

  async function measure(
    table: string,
    copy: string,
    backlog: number,
    relay: (publish: Publish, sent: Promise<void>) => Promise<void>,
  ): Promise<number> {
    await store(backlog)
    await pool.query(
      `truncate ${table}; insert into ${table} ${copy} from messages where seq <= ${backlog} order by seq`,
    )
    await pool.query(`vacuum analyze ${table}`)
    await pool.query('checkpoint')

    const order: number[] = []
    let end!: () => void
    const sent = new Promise<void>((resolve) => (end = resolve))
    const startedAt = performance.now()
    await relay(async ({ payload }) => void (order.push(payload.n) === backlog && end()), sent)
    const seconds = (performance.now() - startedAt) / 1000

    const next = new Map<number, number>()
    for (const n of order) {
      assert.equal(n, next.get(n % keys) ?? n % keys, 'A message was sent twice, or out of order for its key.')
      next.set(n % keys, n + keys)
    }
    assert.equal(order.length, backlog, 'A message was not sent.')
    assert.equal((await pool.query(`select from ${table} limit 1`)).rowCount, 0, 'A sent message was not deleted.')
    return backlog / seconds
  }

  /** It holds a transaction open while it publishes, and keeps a key's order only as long as it runs alone. */
  async function bareLoop(publish: Publish): Promise<void> {
    const client = await pool.connect()
    try {
      for (let isEmpty = false; !isEmpty;) {
        await client.query('begin')
        const { rows } = await client.query<{ seq: string; payload: Payload }>(
          `select * from bare_outbox order by seq limit ${BATCH} for update skip locked`,
        )
        for (const row of rows) await publish(row)
        await client.query('delete from bare_outbox where seq = any ($1)', [rows.map(({ seq }) => seq)])
        await client.query('commit')
        isEmpty = rows.length < BATCH
      }
    } finally {
      client.release()
    }
  }

  async function relay(publish: Publish, sent: Promise<void>): Promise<void> {
    const { stop } = outbox.relay({ publish, batchSize: BATCH })
    await sent
    await stop()
  }

  return {
    'Bare polling loop': (backlog) =>
      measure('bare_outbox', 'select seq, id, topic, message_key, payload::json', backlog, bareLoop),
    'txscope relay': (backlog) => measure('txscope_outbox', 'overriding system value select *', backlog, relay),
  }
}

import assert from 'node:assert/strict'
import { createOutbox } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import type pg from 'pg'
import { createTransactionManager } from 'txscope'
import { openBoss, type Payload } from './contenders.js'

export const SIZES = [10_000, 100_000] as const

/** What a contender works on. */
export interface Backlog {
  /** Before each round. */
  fill(contender: string, size: number): Promise<void>
  /** After each round. It throws unless the work was done right. */
  check(contender: string, size: number, handled: readonly number[]): Promise<void>
}

/** Rows for the workers. */
export async function jobs(pool: pg.Pool, schema: string): Promise<Backlog> {
  await pool.query(`
    create table jobs (id integer primary key, state text not null default 'waiting', times integer not null default 0);
    create index on jobs (id) where state = 'waiting'`)
  const boss = openBoss(pool, schema)
  await boss.start()
  await boss.createQueue('jobs')
  await boss.stop({ graceful: false })

  return {
    async fill(contender, size) {
      await pool.query(`truncate jobs, job; insert into jobs (id) select generate_series(0, ${size - 1})`)
      if (contender.startsWith('pg-boss')) {
        await boss.insert(Array.from({ length: size }, (_, id) => ({ name: 'jobs', data: { id } })))
      }
      await pool.query('vacuum analyze jobs, job')
    },

    async check(_contender, _size, handled) {
      const { rows } = await pool.query('select id, times from jobs where times > 0 order by id')
      const once = handled.toSorted((one, other) => one - other).map((id) => ({ id, times: 1 }))
      assert.deepEqual(rows, once, 'A row was handled twice, or its work was lost.')
    },
  }
}

/** Messages for the relays, with `keys` keys among them. They are added once, and copied for each round. */
export async function messages(pool: pg.Pool, keys: number): Promise<Backlog> {
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  const outbox = createOutbox<Payload>(txm)
  await outbox.migrate()
  await pool.query('drop table if exists bare_outbox, messages; truncate txscope_outbox restart identity')
  for (let first = 0; first < SIZES[1]; first += 1_000) {
    await txm.run(async () => {
      for (let n = first; n < first + 1_000; n++) {
        await outbox.add({ topic: 'order.placed', key: `order-${n % keys}`, payload: { n, text: 'x'.repeat(200) } })
      }
    })
  }
  await pool.query(`
    create table messages as select * from txscope_outbox;
    create table bare_outbox (seq bigint primary key, id uuid not null, topic text not null, key text, payload json not null)`)
  const tableOf = (contender: string): string => (contender.startsWith('Bare') ? 'bare_outbox' : 'txscope_outbox')

  return {
    async fill(contender, size) {
      const table = tableOf(contender)
      const copy =
        table === 'bare_outbox'
          ? 'select seq, id, topic, message_key, payload::json'
          : 'overriding system value select *'
      await pool.query(
        `truncate bare_outbox, txscope_outbox; insert into ${table} ${copy} from messages where seq <= ${size} order by seq`,
      )
      await pool.query(`vacuum analyze ${table}`)
    },

    async check(contender, size, handled) {
      const next = new Map<number, number>()
      for (const n of handled) {
        assert.equal(n, next.get(n % keys) ?? n % keys, 'A message was sent twice, or out of order for its key.')
        next.set(n % keys, n + keys)
      }
      assert.equal(handled.length, size, 'A message was not sent.')
      const { rowCount } = await pool.query(`select from ${tableOf(contender)} limit 1`)
      assert.equal(rowCount, 0, 'A sent message was not deleted.')
    },
  }
}

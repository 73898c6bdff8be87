import { createOutbox, startWorker } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import type pg from 'pg'
import PgBoss from 'pg-boss'
import { createTransactionManager } from 'txscope'

export const CONCURRENCY = 4
export const BATCH = 100

/** What a round asks of its contender, and hears from it. */
export interface Round {
  readonly isOver: () => boolean
  readonly over: Promise<void>
  /** Takes the number of a row or message. For a relay this is the broker, which answers at once. */
  readonly handled: (n: number) => Promise<void>
}

export interface Payload {
  readonly n: number
  readonly text: string
}

type Contender = (pool: pg.Pool, schema: string) => (round: Round) => Promise<unknown>

const CLAIM = 'select * from jobs where state = $1 order by id limit 1 for update skip locked'
/** The work that every worker does on a row. */
const HANDLE = `update jobs set state = 'done', times = times + 1 where id = $1`

export const workers: Readonly<Record<string, Contender>> = {
  'Bare SKIP LOCKED loop': (pool) => (round) =>
    sideBySide(async () => {
      const client = await pool.connect()
      while (!round.isOver()) {
        await client.query('begin')
        const [row] = (await client.query<{ id: number }>(CLAIM, ['waiting'])).rows
        if (row) await client.query(HANDLE, [row.id]).then(() => round.handled(row.id))
        await client.query('commit')
      }
      client.release()
    }),

  'txscope worker': (pool) => {
    const txm = createTransactionManager({ driver: pgDriver(pool) })
    return ({ over, handled }) => {
      const { stop } = startWorker<{ id: number }>(txm, {
        claim: { table: 'jobs', where: { state: 'waiting' }, orderBy: { id: 'asc' } },
        concurrency: CONCURRENCY,
        handle: ({ id }, tx) => tx.query(HANDLE, [id]).then(() => handled(id)),
      })
      return over.then(stop)
    }
  },

  'pg-boss, one at a time': pgBoss(1),
  [`pg-boss, batches of ${BATCH}`]: pgBoss(BATCH),
}

export const relays: Readonly<Record<string, Contender>> = {
  // It holds a transaction open while it publishes, and keeps a key's order only as long as it runs alone.
  'Bare polling loop': (pool) => async (round) => {
    const client = await pool.connect()
    while (!round.isOver()) {
      await client.query('begin')
      const { rows } = await client.query<{ seq: string; payload: Payload }>(
        `select * from bare_outbox order by seq limit ${BATCH} for update skip locked`,
      )
      for (const { payload } of rows) await round.handled(payload.n)
      await client.query('delete from bare_outbox where seq = any ($1)', [rows.map(({ seq }) => seq)])
      await client.query('commit')
    }
    client.release()
  },

  'txscope relay': (pool) => {
    const outbox = createOutbox<Payload>(createTransactionManager({ driver: pgDriver(pool) }))
    return ({ over, handled }) =>
      over.then(outbox.relay({ publish: ({ payload }) => handled(payload.n), batchSize: BATCH }).stop)
  },
}

/** With none of its background work. */
export function openBoss(pool: pg.Pool, schema: string): PgBoss {
  return new PgBoss({
    db: { executeSql: (sql, values) => pool.query(sql, values) },
    schema,
    supervise: false,
    schedule: false,
  })
}

/** Its own work() fetches at most twice a second, so this calls fetch() without a pause. */
function pgBoss(batchSize: number): Contender {
  return (pool, schema) => {
    const boss = openBoss(pool, schema)
    return (round) =>
      sideBySide(async () => {
        while (!round.isOver()) {
          const jobs = await boss.fetch<{ id: number }>('jobs', { batchSize, priority: false })
          for (const { data } of jobs) await pool.query(HANDLE, [data.id]).then(() => round.handled(data.id))
          if (jobs.length > 0)
            await boss.complete(
              'jobs',
              jobs.map(({ id }) => id),
            )
        }
      })
  }
}

function sideBySide(loop: () => Promise<void>): Promise<unknown> {
  return Promise.all(Array.from({ length: CONCURRENCY }, loop))
}

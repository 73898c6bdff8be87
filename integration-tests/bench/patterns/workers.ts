import assert from 'node:assert/strict'
import { startWorker } from '@txscope/patterns'
import type pg from 'pg'
import PgBoss from 'pg-boss'
import type { TransactionManager } from 'txscope'
import type { Contender } from './contest.js'

export const CONCURRENCY = 4
/** A round ends sooner if the backlog runs out. */
export const ROUND_MS = 2_000

const HANDLE = `update jobs set state = 'done', times = times + 1 where id = $1`

/** What a round asks of its contender, and hears from it. */
interface Round {
  readonly isOver: () => boolean
  readonly over: Promise<void>
  readonly handled: (id: number) => void
}

/** Each claims a row, updates it with the same statement, and commits, on the same pool. */
export async function workers(
  pool: pg.Pool,
  txm: TransactionManager,
  schema: string,
): Promise<Record<string, Contender>> {
  await pool.query(`
    create table jobs (id integer primary key, state text not null default 'waiting', times integer not null default 0);
    create index on jobs (id) where state = 'waiting'`)
  const boss = new PgBoss({
    db: { executeSql: (sql, values) => pool.query(sql, values) },
    schema,
    supervise: false,
    schedule: false,
  })
  await boss.start()
  await boss.createQueue('jobs')
  // Its fetch() and complete() need no more, and its timers would run in the others' rounds.
  await boss.stop({ graceful: false })

  async function bareLoop({ isOver, handled }: Round): Promise<void> {
    const client = await pool.connect()
    try {
      while (!isOver()) {
        await client.query('begin')
        const claim = 'select * from jobs where state = $1 order by id limit 1 for update skip locked'
        const [row] = (await client.query<{ id: number }>(claim, ['waiting'])).rows
        if (row) await client.query(HANDLE, [row.id])
        await client.query('commit')
        if (row) handled(row.id)
      }
    } finally {
      client.release()
    }
  }

  async function worker({ over, handled }: Round): Promise<void> {
    const { stop } = startWorker<{ id: number }>(txm, {
      claim: { table: 'jobs', where: { state: 'waiting' }, orderBy: { id: 'asc' } },
      concurrency: CONCURRENCY,
      handle: async ({ id }, tx) => {
        await tx.query(HANDLE, [id])
        handled(id)
      },
    })
    await over
    await stop()
  }

  /** Its own work() pauses for at least half a second after each batch, so this calls fetch() without a pause. */
  async function bossLoop(batchSize: number, { isOver, handled }: Round): Promise<void> {
    while (!isOver()) {
      const jobs = await boss.fetch<{ id: number }>('jobs', { batchSize, priority: false })
      for (const { data } of jobs) {
        await pool.query(HANDLE, [data.id])
        handled(data.id)
      }
      if (jobs.length > 0)
        await boss.complete(
          'jobs',
          jobs.map(({ id }) => id),
        )
    }
  }

  const pgBoss =
    (batchSize: number): Contender =>
    async (backlog) => {
      await pool.query('truncate job')
      await boss.insert(Array.from({ length: backlog }, (_, id) => ({ name: 'jobs', data: { id } })))
      await pool.query('vacuum analyze job')
      return measure(pool, backlog, (round) => sideBySide(() => bossLoop(batchSize, round)))
    }
  return {
    'Bare SKIP LOCKED loop': (backlog) => measure(pool, backlog, (round) => sideBySide(() => bareLoop(round))),
    'txscope worker': (backlog) => measure(pool, backlog, worker),
    'pg-boss, one at a time': pgBoss(1),
    'pg-boss, batches of 100': pgBoss(100),
  }
}

function sideBySide(loop: () => Promise<void>): Promise<unknown> {
  return Promise.all(Array.from({ length: CONCURRENCY }, loop))
}

async function measure(pool: pg.Pool, backlog: number, work: (round: Round) => Promise<unknown>): Promise<number> {
  await pool.query('truncate jobs')
  await pool.query('insert into jobs (id) select generate_series(0, $1::int - 1)', [backlog])
  await pool.query('vacuum analyze jobs')
  await pool.query('checkpoint')

  const ids: number[] = []
  let isOver = false
  let end!: () => void
  const over = new Promise<void>((resolve) => (end = () => ((isOver = true), resolve())))
  const timer = setTimeout(end, ROUND_MS)
  const startedAt = performance.now()
  await work({ isOver: () => isOver, over, handled: (id) => ids.push(id) === backlog && end() })
  const seconds = (performance.now() - startedAt) / 1000
  clearTimeout(timer)

  const { rows } = await pool.query('select id, times from jobs where times > 0 order by id')
  const expected = ids.sort((one, other) => one - other).map((id) => ({ id, times: 1 }))
  assert.deepEqual(rows, expected, 'A row was handled twice, or its work was lost.')
  return ids.length / seconds
}

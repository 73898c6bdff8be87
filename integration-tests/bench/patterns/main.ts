import { createScratchSchema } from '@txscope/local-servers'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { contest } from './contest.js'
import { BATCH, relays } from './relays.js'
import { CONCURRENCY, ROUND_MS, workers } from './workers.js'

/** Sets the worker and the relay beside their peers, in a schema of its own, and prints their tables. */
export async function benchPatterns(databaseUrl: string): Promise<void> {
  const schema = await createScratchSchema(databaseUrl)
  const pool = new pg.Pool({ connectionString: schema.url, options: `-c search_path=${schema.name}` })
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  try {
    console.log(`\nWorker: ${CONCURRENCY} rows at once, for ${ROUND_MS / 1000} s a round\n`)
    console.log(await contest('Rows', await workers(pool, txm, schema.name)))
    for (const [title, keys] of [
      ['1,000 keys', 1_000],
      ['a key for each message', Infinity],
    ] as const) {
      console.log(`\nRelay: the whole backlog in batches of ${BATCH}, with ${title}\n`)
      console.log(await contest('Messages', await relays(pool, txm, keys)))
    }
  } finally {
    await txm.close()
    await pool.end()
    await schema.close()
  }
}

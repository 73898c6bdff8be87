import { createScratchSchema } from '@txscope/local-servers'
import pg from 'pg'
import type { Choices } from '../command-line.js'
import { jobs, messages } from './backlogs.js'
import type { Entry } from './contender-process.js'
import { BATCH, CONCURRENCY, relays, workers } from './contenders.js'
import { contest } from './contest.js'

const WORKER_ROUND_MS = 2_000
/** A relay sends its whole backlog, so this only ends a round that hangs. */
const RELAY_ROUND_MS = 300_000
const KEYS = { '1,000 keys': 1_000, 'a key for each message': Infinity }

/** Sets the worker and the relay beside their peers, in a schema of its own, and prints their tables. */
export async function benchPatterns(
  databaseUrl: string,
  { parts, rounds, peers }: Pick<Choices, 'parts' | 'rounds' | 'peers'>,
): Promise<void> {
  const schema = await createScratchSchema(databaseUrl)
  const config = { connectionString: schema.url, options: `-c search_path=${schema.name}`, idleTimeoutMillis: 0 }
  const pool = new pg.Pool(config)
  // The first two are the bare loop and txscope.
  const entries = (contenders: object, roundMs: number): Entry[] =>
    Object.keys(contenders)
      .slice(0, peers ? undefined : 2)
      .map((name) => ({ name, pool: config, schema: schema.name, roundMs }))
  try {
    if (parts.includes('worker')) {
      console.log(
        `\nWorker: rows, ${CONCURRENCY} at once, in ${rounds} rounds of at most ${WORKER_ROUND_MS / 1000} s\n`,
      )
      console.log(await contest(pool, await jobs(pool, schema.name), entries(workers, WORKER_ROUND_MS), rounds))
    }
    for (const [title, keys] of parts.includes('relay') ? Object.entries(KEYS) : []) {
      console.log(`\nRelay: messages with ${title}, in batches of ${BATCH}, in ${rounds} rounds of the whole backlog\n`)
      console.log(await contest(pool, await messages(pool, keys), entries(relays, RELAY_ROUND_MS), rounds))
    }
  } finally {
    await pool.end()
    await schema.close()
  }
}

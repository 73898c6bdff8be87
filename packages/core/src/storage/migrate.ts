import pRetry from 'p-retry'
import type { ErrorKind } from '../classify.js'
import type { StoredFormat } from '../port/index.js'
import type { Engine } from '../engine.js'

/** Where the migration lock holds on one node of a cluster only, this is how a migration on another node shows. */
const MET_ANOTHER = new Set<ErrorKind>(['deadlock', 'serialization', 'unique-violation'])

/** Creates or upgrades a format's tables, outside any scope. Every step is safe to run twice, so it can start over. */
export function migrate(engine: Engine, format: StoredFormat): Promise<void> {
  return pRetry(() => migrateOnce(engine, format), {
    shouldRetry: ({ error }) => MET_ANOTHER.has(engine.classify(error)),
    retries: 10,
    minTimeout: 10,
    maxTimeout: 1_000,
    randomize: true,
  })
}

async function migrateOnce({ connections, context, formats }: Engine, format: StoredFormat): Promise<void> {
  const connection = await connections.take(undefined, context.ancestors, () => {})
  let failed = true
  try {
    await formats.migrate(format, (statement) => connection.execute(statement))
    failed = false
  } finally {
    connection.release(failed)
  }
}

import type { ErrorKind } from '../classify.js'
import type { Connection, StoredFormat } from '../port/index.js'
import { sendOn } from '../port/send-on.js'
import { backoffMs, type Backoff } from '../time/backoff.js'
import { sleep } from '../time/clock.js'
import type { Formats } from './formats.js'

/** Where the migration lock holds on one node of a cluster only, this is how a migration on another node shows. */
const MET_ANOTHER = new Set<ErrorKind>(['deadlock', 'serialization', 'unique-violation'])
const MAX_RESTARTS = 10
const BACKOFF: Backoff = { baseDelayMs: 10, maxDelayMs: 1_000 }

/** What a migration needs. */
export interface Migrator {
  readonly formats: Formats
  /** Takes a connection outside any scope. */
  readonly connect: () => Promise<Connection>
  readonly classify: (error: unknown) => ErrorKind
}

/** Creates or upgrades a format's tables. Every step is safe to run twice, so it can start over. */
export async function migrate({ formats, connect, classify }: Migrator, format: StoredFormat): Promise<void> {
  for (let failures = 1; ; failures++) {
    let connection: Connection | undefined
    try {
      connection = await connect()
      await formats.migrate(format, sendOn(connection))
      return connection.release(false)
    } catch (error) {
      connection?.release(true)
      if (failures > MAX_RESTARTS || !MET_ANOTHER.has(classify(error))) throw error
    }
    await sleep(backoffMs(failures, BACKOFF))
  }
}

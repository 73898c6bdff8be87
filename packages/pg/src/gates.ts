import { createHash } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import type { Gate } from 'txscope/driver'
import { isDatabaseError, markCured } from './classify.js'

/** The first half of every gate's advisory key: "txsc". No key of one number can equal a key of two. */
const CLASS_ID = 0x74787363

/** The wait for a gate is short, because correctness does not need it and its holder may be waiting for this scope. */
const MAX_WAIT_MS = 2_000
const PAUSE_MS = 10_000

/** The statements around BEGIN that pass some gates. */
export interface Passage {
  readonly before: readonly string[]
  readonly after: string
}

/**
 * Gates as advisory locks. Waiting inside the transaction would take its snapshot, so they are taken for the session just
 * before BEGIN, and turned into the transaction's own just after it, all in one round trip.
 */
export class GateKeeper {
  #failedAt = -Infinity

  /** A pooler makes up the `processId` that it gives its client, so behind one no lock is taken. */
  passage(gates: readonly Gate[], processId: number, lockTimeoutMs = Infinity): Passage | undefined {
    if (performance.now() - this.#failedAt < PAUSE_MS || !Number.isInteger(processId)) return undefined
    const keys = gates.map(({ name, shared }) => {
      const key = createHash('sha256').update(name).digest().readInt32BE() >> 1
      return `${shared ? '_shared' : ''}(${CLASS_ID}, ${key})`
    })
    const select = (...functions: string[]): string =>
      `SELECT ${functions.flatMap((name) => keys.map((key) => `pg_catalog.${name}${key}`)).join(', ')} ` +
      `WHERE pg_catalog.pg_backend_pid() = ${processId}`
    return {
      before: [
        'BEGIN ISOLATION LEVEL READ COMMITTED',
        `SET LOCAL lock_timeout = ${Math.min(lockTimeoutMs, MAX_WAIT_MS)}`,
        select('pg_advisory_lock'),
        'COMMIT',
      ],
      after: select('pg_advisory_xact_lock', 'pg_advisory_unlock'),
    }
  }

  /** A gate was not to be had in time, or the server has none. The scope runs again, and for a while nobody uses them. */
  noteFailure(error: unknown): void {
    if (!isDatabaseError(error)) return
    this.#failedAt = performance.now()
    markCured(error)
  }
}

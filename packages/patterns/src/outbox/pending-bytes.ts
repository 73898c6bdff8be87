import { getHeapStatistics } from 'node:v8'
import { LimitExceededError } from 'txscope'
import type { EncodedMessage } from './message.js'

/** A transaction's messages wait in memory for its COMMIT, and their text may take twice its size there. */
const MAX_BYTES = Math.floor(getHeapStatistics().heap_size_limit / 4)
/** About what a message takes beside its payload. */
const OVERHEAD_BYTES = 512

const bytesByAttempt = new WeakMap<object, number>()

/** Counts a message against its attempt, or throws if the attempt cannot hold it. */
export function countPending(attempt: object, { payload }: EncodedMessage): void {
  const bytes = (bytesByAttempt.get(attempt) ?? 0) + Buffer.byteLength(payload) + OVERHEAD_BYTES
  if (bytes > MAX_BYTES) {
    throw new LimitExceededError(
      `The messages of one transaction may have ${MAX_BYTES} bytes, a quarter of this process's heap. ` +
        'Add them in several transactions.',
    )
  }
  bytesByAttempt.set(attempt, bytes)
}

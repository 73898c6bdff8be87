import type { Tables } from '../../tables.js'
import type { EncodedMessage } from '../message.js'

/** Keys share this many locks, so that one transaction cannot fill the server's lock table. Part of the format. */
const LOCK_SLOTS = 1024

/** Bounds for one INSERT, well inside every database's limits on parameters and packets. */
const MAX_ROWS = 1_000
const MAX_PAYLOAD_CHARACTERS = 1_000_000

/**
 * Stores a transaction's messages, as the last thing before its COMMIT. Their numbers are drawn under locks that last
 * until then, so within a key the order of the numbers is the order of the commits. All locks are taken at once and in
 * one order, so two writers cannot deadlock over them.
 */
export async function writeMessages(tables: Tables, messages: readonly EncodedMessage[]): Promise<void> {
  await tables.checkFormat()
  const slots = [...new Set(messages.filter(({ key }) => key !== undefined).map(({ lane }) => lane % LOCK_SLOTS))]
  const lock = slots.length > 0 ? tables.dialect.outbox.lockSlots?.(slots) : undefined
  const inserts = chunksOf(messages).map((chunk) => insertOf(tables, chunk))
  // A scope's statements run in the order of the calls, and COMMIT does not follow one that has failed. So all can go
  // with COMMIT, unless the lock's answer must be checked. Then the rest may share the lock's round trip.
  if (lock?.check) {
    const locking = tables.query(lock.sql, lock.params).then(lock.check)
    await Promise.all([locking, ...inserts.map(({ sql, params }) => tables.query(sql, params))])
  } else {
    await Promise.all((lock ? [lock, ...inserts] : inserts).map(({ sql, params }) => tables.buffer(sql, params)))
  }
}

function insertOf({ dialect }: Tables, messages: readonly EncodedMessage[]): { sql: string; params: unknown[] } {
  return {
    sql:
      `INSERT INTO ${dialect.names.outbox} (lane, added_at_ms, id, topic, message_key, payload) VALUES ` +
      messages.map(() => `(?, ${dialect.now}, ?, ?, ?, ?)`).join(),
    params: messages.flatMap(({ lane, id, topic, key, payload }) => [lane, id, topic, key ?? null, payload]),
  }
}

function chunksOf(messages: readonly EncodedMessage[]): EncodedMessage[][] {
  const chunks: EncodedMessage[][] = []
  let characters = 0
  for (const message of messages) {
    const chunk = chunks.at(-1)
    characters += message.payload.length
    if (chunk && chunk.length < MAX_ROWS && characters <= MAX_PAYLOAD_CHARACTERS) chunk.push(message)
    else {
      chunks.push([message])
      characters = message.payload.length
    }
  }
  return chunks
}

import type { Tables } from '../tables.js'
import type { EncodedMessage } from './message.js'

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
  // A scope's statements run in the order of the calls, so these may share a round trip.
  await Promise.all([lockKeys(tables, messages), ...chunksOf(messages).map((chunk) => insert(tables, chunk))])
}

async function lockKeys(tables: Tables, messages: readonly EncodedMessage[]): Promise<void> {
  const keyed = messages.filter(({ key }) => key !== undefined)
  const slots = [...new Set(keyed.map(({ lane }) => lane % LOCK_SLOTS))]
  if (slots.length > 0) await tables.dialect.outbox.lockSlots((sql, params) => tables.query(sql, params), slots)
}

function insert(tables: Tables, messages: readonly EncodedMessage[]): Promise<unknown> {
  return tables.query(
    `INSERT INTO ${tables.dialect.names.outbox} (lane, added_at_ms, id, topic, message_key, payload) VALUES ` +
      messages.map(() => `(?, ${tables.dialect.now}, ?, ?, ?, ?)`).join(),
    messages.flatMap(({ lane, id, topic, key, payload }) => [lane, id, topic, key ?? null, payload]),
  )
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

import type { Row } from 'txscope/driver'
import type { Leases } from './leases.js'
import type { EncodedMessage } from './message.js'

/**
 * Where an outbox keeps its messages. A whole row has `id`, `lane`, `topic`, `message_key`, `payload`, `attempts`,
 * `last_error`, `relay` and `added_at_ms`. Calls join the current scope, if there is one.
 */
export interface OutboxStore {
  migrate(): Promise<void>
  /** Rejects with `StoredFormatError` unless what is stored is in the current format. */
  checkFormat(): Promise<void>
  /** Stores a transaction's messages, as the last thing before its COMMIT, so that each key's are in the order of commits. */
  write(messages: readonly EncodedMessage[]): Promise<void>
  /** For a new relay, which calls them outside any scope. */
  leases(batchSize: number, leaseMs: number): Leases
  /** For each of the oldest failed messages, a row with the size of its payload in `bytes`. */
  sizesOfFailed(limit: number): Promise<readonly Row[]>
  /** The whole rows for some of those, oldest first. */
  read(sizes: readonly Row[]): Promise<readonly Row[]>
  /** Ends the back-off, unless a relay is trying the message already. Resolves to whether a failed message has this id. */
  retry(id: string): Promise<boolean>
  /** Resolves to whether a failed message had this id. */
  drop(id: string): Promise<boolean>
}

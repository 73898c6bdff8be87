import type { Row } from 'txscope/driver'
import { decodedBytes } from '../decoded-bytes.js'
import { textOf } from '../dialects/text-of.js'
import { warn } from '../report.js'
import { PAGE_BYTES, withinBytes } from './lane.js'
import { decodeMessage, type Message } from './message.js'
import type { OutboxStore } from './store.js'

/** A message whose last publish failed. Later messages with its key wait behind it. */
export interface FailedMessage<Payload = unknown> extends Message<Payload> {
  /** How many publishes have failed. */
  readonly attempts: number
  /** The last error's message. */
  readonly error: string
  /** When the message was stored, by the database's clock. */
  readonly addedAt: Date
}

/** Of payloads as they are in memory. */
const MAX_LIST_BYTES = 32 * 1024 * 1024

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

/** What an operator can do about messages that keep failing. These are rare calls, so no index serves them. */
export class FailedMessages {
  readonly #store: OutboxStore

  constructor(store: OutboxStore) {
    this.#store = store
  }

  async list(limit: number): Promise<FailedMessage[]> {
    await this.#store.checkFormat()
    const sizes = await this.#store.sizesOfFailed(limit)
    const messages: FailedMessage[] = []
    let bytes = 0
    for await (const row of this.#read(sizes)) {
      if (bytes >= MAX_LIST_BYTES) {
        warn(
          'TXSCOPE_LIST_CUT_SHORT',
          `outbox.failed() lists only ${messages.length} of at least ${sizes.length} messages, because it stops at ` +
            `${MAX_LIST_BYTES} bytes of payloads in memory. The rest are in txscope_outbox, with attempts above 0.`,
        )
        break
      }
      bytes += decodedBytes(textOf(row.payload))
      messages.push({
        ...decodeMessage(row),
        attempts: Number(row.attempts),
        error: textOf(row.last_error),
        addedAt: new Date(Number(row.added_at_ms)),
      })
    }
    return messages
  }

  async retry(id: string): Promise<boolean> {
    await this.#store.checkFormat()
    return UUID.test(id) && this.#store.retry(id)
  }

  async drop(id: string): Promise<boolean> {
    await this.#store.checkFormat()
    return UUID.test(id) && this.#store.drop(id)
  }

  /** The whole rows for these sizes, a page at a time. */
  async *#read(sizes: readonly Row[]): AsyncGenerator<Row> {
    for (let from = 0; from < sizes.length;) {
      const page = withinBytes(sizes.slice(from), PAGE_BYTES)
      yield* await this.#store.read(page)
      from += page.length
    }
  }
}

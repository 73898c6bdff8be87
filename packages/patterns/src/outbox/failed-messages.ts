import type { Row } from 'txscope/driver'
import { decodedBytes } from '../decoded-bytes.js'
import { textOf } from '../dialects/text-of.js'
import { warn } from '../report.js'
import type { Tables } from '../tables.js'
import { PAGE_BYTES, withinBytes } from './lane.js'
import { decodeMessage, type Message } from './message.js'

/** A message whose last publish failed. Later messages with its key wait behind it. */
export interface FailedMessage<Payload = unknown> extends Message<Payload> {
  /** How many publishes have failed. */
  readonly attempts: number
  /** The last error's message. */
  readonly error: string
  readonly addedAt: Date
}

/** Of payloads as they are in memory. */
const MAX_LIST_BYTES = 32 * 1024 * 1024

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

/** What an operator can do about messages that keep failing. These are rare calls, so no index serves them. */
export class FailedMessages {
  readonly #tables: Tables
  readonly #table: string

  constructor(tables: Tables) {
    this.#tables = tables
    this.#table = tables.dialect.names.outbox
  }

  async list(limit: number): Promise<FailedMessage[]> {
    await this.#tables.checkFormat()
    const { payloadBytes } = this.#tables.dialect.outbox
    const { rows: sizes } = await this.#tables.query(
      `SELECT seq, ${payloadBytes} AS bytes FROM ${this.#table} WHERE attempts > 0 ORDER BY seq LIMIT ${limit}`,
    )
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
    const seq = await this.#find(id)
    if (seq === undefined) return false
    // One that a relay holds is being tried already.
    await this.#tables.query(`UPDATE ${this.#table} SET due_at_ms = 0 WHERE seq = ? AND relay IS NULL`, [seq])
    return true
  }

  async drop(id: string): Promise<boolean> {
    const seq = await this.#find(id)
    if (seq === undefined) return false
    return (await this.#tables.query(`DELETE FROM ${this.#table} WHERE seq = ?`, [seq])).rowCount > 0
  }

  /** The whole rows for these sizes, a page at a time. */
  async *#read(sizes: readonly Row[]): AsyncGenerator<Row> {
    const { seqIn } = this.#tables.dialect.outbox
    for (let from = 0; from < sizes.length;) {
      const seqs = withinBytes(sizes.slice(from), PAGE_BYTES).map(({ seq }) => Number(seq))
      yield* (await this.#tables.query(`SELECT * FROM ${this.#table} WHERE ${seqIn(seqs)} ORDER BY seq`)).rows
      from += seqs.length
    }
  }

  /** A write that searched for the id would lock the whole table on MySQL. */
  async #find(id: string): Promise<number | undefined> {
    await this.#tables.checkFormat()
    if (!UUID.test(id)) return undefined
    const { rows } = await this.#tables.query(`SELECT seq FROM ${this.#table} WHERE id = ? AND attempts > 0`, [id])
    return rows[0] && Number(rows[0].seq)
  }
}

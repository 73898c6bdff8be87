import type { TransactionManager } from 'txscope'
import type { Row } from 'txscope/driver'
import { Tables } from '../../tables.js'
import type { Leases } from '../leases.js'
import type { EncodedMessage } from '../message.js'
import type { OutboxStore } from '../store.js'
import { SqlLeases } from './sql-leases.js'
import { writeMessages } from './write-messages.js'

/** The outbox as a table. */
export class SqlStore implements OutboxStore {
  readonly #tables: Tables
  readonly #table: string

  constructor(txm: TransactionManager) {
    this.#tables = new Tables(txm, 'outbox')
    this.#table = this.#tables.dialect.names.outbox
  }

  migrate(): Promise<void> {
    return this.#tables.migrate()
  }

  checkFormat(): Promise<void> {
    return this.#tables.checkFormat()
  }

  write(messages: readonly EncodedMessage[]): Promise<void> {
    return writeMessages(this.#tables, messages)
  }

  leases(batchSize: number, leaseMs: number): Leases {
    return new SqlLeases(this.#tables, batchSize, leaseMs)
  }

  async sizesOfFailed(limit: number): Promise<readonly Row[]> {
    const { payloadBytes } = this.#tables.dialect.outbox
    const { rows } = await this.#tables.query(
      `SELECT seq, ${payloadBytes} AS bytes FROM ${this.#table} WHERE attempts > 0 ORDER BY seq LIMIT ${limit}`,
    )
    return rows
  }

  async read(sizes: readonly Row[]): Promise<readonly Row[]> {
    const isWanted = this.#tables.dialect.outbox.seqIn(sizes.map(({ seq }) => Number(seq)))
    return (await this.#tables.query(`SELECT * FROM ${this.#table} WHERE ${isWanted} ORDER BY seq`)).rows
  }

  async retry(id: string): Promise<boolean> {
    const seq = await this.#findFailed(id)
    if (seq === undefined) return false
    await this.#tables.query(`UPDATE ${this.#table} SET due_at_ms = 0 WHERE seq = ? AND relay IS NULL`, [seq])
    return true
  }

  async drop(id: string): Promise<boolean> {
    const seq = await this.#findFailed(id)
    if (seq === undefined) return false
    return (await this.#tables.query(`DELETE FROM ${this.#table} WHERE seq = ?`, [seq])).rowCount > 0
  }

  /** A write that searched for the id would lock the whole table on MySQL. */
  async #findFailed(id: string): Promise<number | undefined> {
    const { rows } = await this.#tables.query(`SELECT seq FROM ${this.#table} WHERE id = ? AND attempts > 0`, [id])
    return rows[0] && Number(rows[0].seq)
  }
}

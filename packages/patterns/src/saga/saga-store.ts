import { StoredFormatError } from 'txscope'
import { textOf } from '../dialects/text-of.js'
import type { Tables } from '../tables.js'
import type { PlannedStep, Progress } from './progress.js'
import { decodeProgress, encodeProgress } from './stored-progress.js'

export type SagaState = 'running' | 'completed' | 'compensating' | 'compensated'

/** One run of a saga, as its row has it. */
export interface SagaRecord {
  readonly id: string
  readonly state: SagaState
  /** Goes up with each change, so that a process can tell whether another has acted since it looked. */
  readonly revision: number
  /** The saga's input, still encoded. */
  readonly input: string
  readonly progress: Progress
}

const PAGE = 500

export function isFinished(state: SagaState): boolean {
  return state === 'completed' || state === 'compensated'
}

/** The rows of the saga of one name. */
export class SagaStore {
  readonly #tables: Tables
  readonly #table: string
  readonly #name: string
  readonly #plan: readonly PlannedStep[]

  constructor(tables: Tables, name: string, steps: readonly PlannedStep[]) {
    this.#tables = tables
    this.#table = tables.dialect.names.sagas
    this.#name = name
    this.#plan = steps.map(({ name, external }) => ({ name, external }))
  }

  async insertIfNew(id: string, input: string): Promise<void> {
    const { now, saga } = this.#tables.dialect
    await this.#tables.buffer(
      `INSERT INTO ${this.#table} (name, id, state, revision, input, progress, updated_at_ms) ` +
        `VALUES (?, ?, 'running', 0, ?, ?, ${now}) ${saga.ignoreDuplicate}`,
      [this.#name, id, input, encodeProgress({ plan: this.#plan, standing: [], results: new Map() }, false)],
    )
  }

  /** Locks and reads a run's row. The lock waits for a writer, so it also shows what became of a COMMIT in doubt. */
  async lock(id: string): Promise<SagaRecord> {
    const { rows } = await this.#tables.query(
      `SELECT state, revision, input, progress FROM ${this.#table} WHERE name = ? AND id = ? ` +
        this.#tables.engine.driver.dialect.forUpdate('wait'),
      [this.#name, id],
    )
    const [row] = rows
    if (!row) throw new StoredFormatError('Its row in txscope_sagas was deleted. Purge only sagas that ended long ago.')
    const progress = decodeProgress(textOf(row.progress))
    return {
      id,
      state: textOf(row.state) as SagaState,
      revision: Number(row.revision),
      input: textOf(row.input),
      progress,
    }
  }

  /**
   * Stores the progress in a row that this transaction has locked. The write normally goes with COMMIT. With
   * `afterStep` it is sent at once: the step may have ended the transaction itself, and only the write's answer tells
   * that from a lost COMMIT, after which the step would run again.
   */
  async save(record: SagaRecord, progress: Progress, afterStep = false): Promise<SagaRecord> {
    const { now } = this.#tables.dialect
    const state = this.#stateOf(progress)
    const encoded = encodeProgress(progress, isFinished(state))
    const sql =
      `UPDATE ${this.#table} SET state = '${state}', revision = revision + 1, progress = ?, last_error = NULL, ` +
      `updated_at_ms = ${now}, finished_at_ms = ${isFinished(state) ? now : 'NULL'} WHERE name = ? AND id = ?`
    const params = [encoded, this.#name, record.id]
    await (afterStep ? this.#tables.query(sql, params) : this.#tables.buffer(sql, params))
    return { ...record, state, revision: record.revision + 1, progress }
  }

  /** Stores the error in `last_error`, for an operator who looks into the table. */
  async noteError(id: string, error: string): Promise<void> {
    await this.#tables.buffer(`UPDATE ${this.#table} SET last_error = ? WHERE name = ? AND id = ?`, [
      error,
      this.#name,
      id,
    ])
  }

  /** The ids of the unfinished runs that have not moved for so long. */
  async *unfinished(olderThanMs: number): AsyncGenerator<string> {
    const isIdle = olderThanMs > 0 ? `AND updated_at_ms <= ${this.#tables.dialect.now} - ${olderThanMs}` : ''
    for (let after: string | undefined = ''; after !== undefined;) {
      const { rows } = await this.#tables.query(
        `SELECT id FROM ${this.#table} WHERE name = ? AND finished_at_ms IS NULL AND id > ? ${isIdle} ORDER BY id LIMIT ${PAGE}`,
        [this.#name, after],
      )
      const ids = rows.map(({ id }) => textOf(id))
      yield* ids
      after = ids[PAGE - 1]
    }
  }

  /** Deletes a page of old finished runs, and resolves to how many. */
  async purgeSome(olderThanMs: number): Promise<number> {
    const { now, saga } = this.#tables.dialect
    const isOld = `finished_at_ms <= ${now} - ${olderThanMs}`
    const { rows } = await this.#tables.query(
      `SELECT id FROM ${this.#table} WHERE name = ? AND ${isOld} LIMIT ${PAGE}`,
      [this.#name],
    )
    if (rows.length === 0) return 0
    // Each id is paired with the name. Otherwise MySQL may scan all of the saga's runs, and wait for those under way.
    const keys = rows.map(() => '(name = ? AND id = ?)').join(' OR ')
    const params = rows.flatMap(({ id }) => [this.#name, id])
    return (await this.#tables.query(`${saga.deleteFrom} WHERE (${keys}) AND ${isOld}`, params)).rowCount
  }

  #stateOf({ standing, failure }: Progress): SagaState {
    if (failure) return standing.length > 0 ? 'compensating' : 'compensated'
    return standing.length < this.#plan.length ? 'running' : 'completed'
  }
}

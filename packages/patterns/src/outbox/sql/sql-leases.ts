import type { Row } from 'txscope/driver'
import type { OutboxDialect } from '../../dialects/dialect.js'
import type { InScope } from '../../scope-options.js'
import type { Statements, Tables } from '../../tables.js'
import { lanesOf, PAGE_BYTES, withinBytes, type Lane } from '../lane.js'
import { SURVEY_ROWS, type Claim, type Delivery, type Leases, type Survey } from '../leases.js'
import { Pager, type Page } from '../pager.js'
import { Autocommit } from './autocommit.js'

const SCOPE_NAME = 'outbox relay'
/** The time limit of a claim that runs outside a scope, unless the lease is shorter. */
const CLAIM_TIMEOUT_MS = 10_000

/** One relay's statements. */
export class SqlLeases implements Leases {
  readonly #tables: Tables
  readonly #dialect: OutboxDialect
  readonly #pager: Pager
  readonly #relay: string
  readonly #expiry: string
  readonly #isFree: string
  readonly #inScope: InScope
  /** A lease that a crash forgets does no harm, so its commit need not wait for the disk. */
  readonly #inAsyncCommitScope: InScope
  readonly #autocommit: Autocommit
  /** Known from the first claim on. */
  #lean: Statements | undefined

  constructor(tables: Tables, batchSize: number, leaseMs: number) {
    const { now, outbox } = tables.dialect
    this.#tables = tables
    this.#dialect = outbox
    this.#pager = new Pager(batchSize)
    this.#relay = this.#pager.relay
    this.#expiry = `${now} + ${leaseMs}`
    this.#isFree = `due_at_ms <= ${now}`
    this.#inScope = tables.scope(SCOPE_NAME)
    this.#inAsyncCommitScope = tables.scope(SCOPE_NAME, outbox.asyncCommit)
    this.#autocommit = new Autocommit(tables, this.#inScope, Math.min(leaseMs, CLAIM_TIMEOUT_MS))
  }

  claimAfter(after: number): Promise<Claim> {
    return this.#claim(`lane > ${after}`)
  }

  claimAmong(lanes: readonly number[]): Promise<Claim> {
    return this.#claim(`lane IN (${lanes.join()})`)
  }

  async survey(after: number): Promise<Survey> {
    const { rows } = await this.#statements.query(
      `WITH ahead AS (
        SELECT lane, due_at_ms FROM ${this.#dialect.byLane} WHERE lane > ${after} ORDER BY lane, seq LIMIT ${SURVEY_ROWS}
      )
      SELECT MAX(lane) AS lane, COUNT(*) AS seen FROM ahead
      UNION ALL SELECT lane, -1 FROM ahead GROUP BY lane HAVING MAX(due_at_ms) <= ${this.#tables.dialect.now}
      ORDER BY seen, lane`,
    )
    const total = rows.pop() as Row
    return {
      free: rows.map(({ lane }) => Number(lane)),
      last: Number(total.seen) < SURVEY_ROWS ? undefined : Number(total.lane),
    }
  }

  async renew(lanes: readonly Lane[]): Promise<void> {
    const heads = lanes.map(([head]) => head)
    await this.#inAsyncCommitScope(() => this.#update(`due_at_ms = ${this.#expiry}`, heads, 'relay = ?', [this.#relay]))
  }

  async settle(deliveries: readonly Delivery[]): Promise<void> {
    const sent = deliveries.flatMap(({ lane, sent }) => lane.slice(0, sent))
    const untried = deliveries.filter(({ sent, failure }) => sent === 0 && !failure).map(({ lane }) => lane[0])
    await this.#inScope(() =>
      Promise.all([
        this.#write(this.#dialect.deleteFrom, sent),
        this.#update('due_at_ms = 0, relay = NULL', untried, 'relay = ?', [this.#relay]),
        ...deliveries.flatMap(({ lane, sent, failure }) => (failure ? this.#backOff(lane[sent] as Row, failure) : [])),
      ]),
    )
  }

  /** Not buffered: the errors of ten large batches could be more than a scope may buffer. */
  #backOff(row: Row, { error, delayMs }: NonNullable<Delivery['failure']>): Promise<unknown> {
    const changes = `attempts = attempts + 1, last_error = ?, relay = NULL, due_at_ms = ${this.#tables.dialect.now} + ${delayMs}`
    const condition = `${this.#dialect.seqIn(seqsOf([row]))} AND (relay IS NULL OR relay = ?)`
    return this.#statements.query(`UPDATE ${this.#dialect.bySeq} SET ${changes} WHERE ${condition}`, [
      error,
      this.#relay,
    ])
  }

  async #claim(condition: string): Promise<Claim> {
    await this.#tables.checkFormat()
    this.#lean ??= await this.#tables.lean(SCOPE_NAME)
    return this.#pager.claimOf(await this.#claimPage(condition))
  }

  /** Lowers the size of a page until its payloads fit. */
  async #claimPage(condition: string): Promise<Page> {
    const request = {
      condition,
      pageSize: this.#pager.size,
      pageBytes: PAGE_BYTES,
      relay: this.#relay,
      expiry: this.#expiry,
    }
    const sql = this.#dialect.claimPage?.(request)
    if (sql === undefined) return this.#claimInSteps(condition)

    const alone = this.#pager.hasBacklog ? await this.#autocommit.attempt(sql) : undefined
    const { rows } = alone ?? (await this.#inScope(() => this.#statements.query(sql)))
    const leased = lanesOf(rows).filter(([head]) => head.payload !== null)
    const fitting = leased.length > 0 ? rows : withinBytes(rows, PAGE_BYTES)
    if (fitting.length === rows.length) return { rows, leased }
    this.#pager.size = fitting.length
    return this.#claimPage(condition)
  }

  /** The first look is outside any scope, so that an idle relay does not take SQLite's write lock. */
  async #claimInSteps(condition: string): Promise<Page> {
    const { names } = this.#tables.dialect
    const { byLane, payloadBytes } = this.#dialect
    const look = await this.#statements.query(
      `SELECT seq, lane, attempts, relay, ${payloadBytes} AS bytes, ${this.#isFree} AS free FROM ${byLane} ` +
        `WHERE ${condition} ORDER BY lane, seq LIMIT ${this.#pager.size}`,
    )
    const rows = withinBytes(look.rows, PAGE_BYTES)
    const free = lanesOf(rows).filter(([head]) => Number(head.free) === 1)
    if (free.length === 0) return { rows, leased: [] }

    const heads = free.map(([head]) => head)
    const whole = await this.#inAsyncCommitScope(async () => {
      await this.#update(`relay = ?, due_at_ms = ${this.#expiry}`, heads, this.#isFree, [this.#relay])
      const isWanted = this.#dialect.seqIn(seqsOf(free.flat()))
      return this.#statements.query(
        `SELECT *, ${payloadBytes} AS bytes FROM ${names.outbox} WHERE ${isWanted} ORDER BY lane, seq`,
      )
    })
    return { rows, leased: lanesOf(whole.rows).filter(([{ relay }]) => this.#pager.isMine(relay)) }
  }

  #update(changes: string, rows: readonly Row[], condition: string, params: readonly unknown[]): Promise<unknown> {
    return this.#write(`UPDATE ${this.#dialect.bySeq} SET ${changes}`, rows, condition, params)
  }

  /** Buffers an UPDATE or DELETE, given up to its WHERE, on these rows. */
  #write(start: string, rows: readonly Row[], condition = '1 = 1', params?: readonly unknown[]): Promise<unknown> {
    const { seqIn, maxSeqs } = this.#dialect
    const seqs = seqsOf(rows).sort((one, other) => one - other)
    const writes: Promise<unknown>[] = []
    for (let from = 0; from < seqs.length; from += maxSeqs) {
      const isWanted = seqIn(seqs.slice(from, from + maxSeqs))
      writes.push(this.#statements.buffer(`${start} WHERE ${isWanted} AND ${condition}`, params))
    }
    return Promise.all(writes)
  }

  get #statements(): Statements {
    return this.#lean ?? this.#tables
  }
}

function seqsOf(rows: readonly Row[]): number[] {
  return rows.map(({ seq }) => Number(seq))
}

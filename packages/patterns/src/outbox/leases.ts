import { randomUUID } from 'node:crypto'
import type { Row } from 'txscope/driver'
import type { OutboxDialect } from '../dialects/dialect.js'
import { textOf } from '../dialects/text-of.js'
import type { InScope } from '../scope-options.js'
import type { Statements, Tables } from '../tables.js'
import { Autocommit } from './autocommit.js'
import { bytesOf, lanesOf, PAGE_BYTES, seqOfHead, withinBytes, type Lane } from './lane.js'

/** What one page of the table gave. */
export interface Claim {
  /** The lanes that are now leased, and ready to be published. */
  readonly lanes: readonly Lane[]
  /** Those that are now leased too, but that another relay had, and never gave back. */
  readonly abandoned: readonly Lane[]
  /** Those that are leased again after this relay's own lease had run out. It may still be at work on them. */
  readonly lapsed: readonly Lane[]
  /** The lane in which a full page ended; `undefined` if nothing comes after it. */
  readonly last: number | undefined
  /** Whether most of the page belongs to lanes that have failed. */
  readonly isCrowded: boolean
}

/** What a long stretch of the table holds. */
export interface Survey {
  /** In ascending order. */
  readonly free: number[]
  /** As for a claim. */
  readonly last: number | undefined
}

/** What became of a lane. */
export interface Delivery {
  readonly lane: Lane
  /** How many of its messages the broker has confirmed. */
  readonly sent: number
  /** Why the next one was not sent, and how long it is to rest. */
  readonly failure?: { readonly error: string; readonly delayMs: number } | undefined
}

/** Rows as they were before the claim, and the lanes that it got among them. */
interface Page {
  readonly rows: readonly Row[]
  readonly leased: readonly Lane[]
}

const SURVEY_ROWS = 5_000
const SCOPE_NAME = 'outbox relay'
/** For a claim outside a scope, unless the lease is shorter. */
const CLAIM_TIMEOUT_MS = 10_000

/**
 * One relay's statements. It reads the table in pages, in the order of lanes and not of age, and starts each page at a
 * new lane. So every lane on a page begins with its head, a page costs the same whatever the backlog, and a lane that is
 * stuck costs one page however long it is. There is no cursor for a late commit to fall behind.
 */
export class Leases {
  readonly #tables: Tables
  readonly #dialect: OutboxDialect
  readonly #relay = randomUUID()
  readonly #batchSize: number
  readonly #expiry: string
  readonly #isFree: string
  readonly #inScope: InScope
  /** A lease that a crash forgets does no harm, so its commit need not wait for the disk. */
  readonly #inAsyncCommitScope: InScope
  readonly #autocommit: Autocommit
  /** Whether the last page was full. */
  #hasBacklog = false
  /** Less than a batch while payloads are large, because a server may have to read each to tell its size. */
  #pageSize: number
  /** Known from the first claim on. */
  #lean: Statements | undefined

  constructor(tables: Tables, batchSize: number, leaseMs: number) {
    const { now, outbox } = tables.dialect
    this.#tables = tables
    this.#dialect = outbox
    this.#batchSize = batchSize
    this.#pageSize = batchSize
    this.#expiry = `${now} + ${leaseMs}`
    this.#isFree = `due_at_ms <= ${now}`
    this.#inScope = tables.scope(SCOPE_NAME)
    this.#inAsyncCommitScope = tables.scope(SCOPE_NAME, outbox.asyncCommit)
    this.#autocommit = new Autocommit(tables, this.#inScope, Math.min(leaseMs, CLAIM_TIMEOUT_MS))
  }

  /** Leases the free lanes on the page that follows the lane `after`. */
  claimAfter(after: number): Promise<Claim> {
    return this.#claim(`lane > ${after}`)
  }

  /** Leases the free lanes on the first page of these. */
  claimAmong(lanes: readonly number[]): Promise<Claim> {
    return this.#claim(`lane IN (${lanes.join()})`)
  }

  /** Finds the free lanes on many pages at once. It takes no lock, and the server sends nothing of the others. */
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

  /** Deletes what was sent, which frees its lane, and records what failed. */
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
    const { rows, leased } = await this.#claimPage(condition)
    const isHeavy = bytesOf(rows) >= PAGE_BYTES
    this.#hasBacklog = isHeavy || rows.length === this.#pageSize
    this.#pageSize = Math.min(this.#batchSize, 2 * (isHeavy ? rows.length : this.#pageSize))
    const last = this.#hasBacklog ? Number(rows.at(-1)?.lane) : undefined
    if (rows.every(isUntouched)) return { lanes: leased, abandoned: [], lapsed: [], last, isCrowded: false }

    const before = lanesOf(rows)
    const ofOthers = new Set(before.filter(([{ relay }]) => relay !== null && !this.#isMine(relay)).map(seqOfHead))
    const mine = new Set(before.filter(([{ relay }]) => this.#isMine(relay)).map(seqOfHead))
    const troubled = before.filter(([{ attempts }]) => Number(attempts) > 0).flat()
    return {
      lanes: leased.filter((lane) => !ofOthers.has(seqOfHead(lane)) && !mine.has(seqOfHead(lane))),
      abandoned: leased.filter((lane) => ofOthers.has(seqOfHead(lane))),
      lapsed: leased.filter((lane) => mine.has(seqOfHead(lane))),
      last,
      isCrowded: troubled.length > rows.length / 2,
    }
  }

  /** Lowers the size of a page until its payloads fit. */
  async #claimPage(condition: string): Promise<Page> {
    const request = {
      condition,
      pageSize: this.#pageSize,
      pageBytes: PAGE_BYTES,
      relay: this.#relay,
      expiry: this.#expiry,
    }
    const sql = this.#dialect.claimPage?.(request)
    if (sql === undefined) return this.#claimInSteps(condition)

    const alone = this.#hasBacklog ? await this.#autocommit.attempt(sql) : undefined
    const { rows } = alone ?? (await this.#inScope(() => this.#statements.query(sql)))
    const leased = lanesOf(rows).filter(([head]) => head.payload !== null)
    const fitting = leased.length > 0 ? rows : withinBytes(rows, PAGE_BYTES)
    if (fitting.length === rows.length) return { rows, leased }
    this.#pageSize = fitting.length
    return this.#claimPage(condition)
  }

  /** The first look is outside any scope, so that an idle relay does not take SQLite's write lock. */
  async #claimInSteps(condition: string): Promise<Page> {
    const { names } = this.#tables.dialect
    const { byLane, payloadBytes } = this.#dialect
    const look = await this.#statements.query(
      `SELECT seq, lane, attempts, relay, ${payloadBytes} AS bytes, ${this.#isFree} AS free FROM ${byLane} ` +
        `WHERE ${condition} ORDER BY lane, seq LIMIT ${this.#pageSize}`,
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
    return { rows, leased: lanesOf(whole.rows).filter(([{ relay }]) => this.#isMine(relay)) }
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

  #isMine(relay: unknown): boolean {
    return relay !== null && textOf(relay) === this.#relay
  }
}

/** Whether no relay has had it before. */
function isUntouched({ relay, attempts }: Row): boolean {
  return relay === null && Number(attempts) === 0
}

function seqsOf(rows: readonly Row[]): number[] {
  return rows.map(({ seq }) => Number(seq))
}

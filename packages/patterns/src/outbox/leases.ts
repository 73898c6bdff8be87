import { randomUUID } from 'node:crypto'
import type { Result, Row } from 'txscope/driver'
import type { OutboxDialect } from '../dialects/dialect.js'
import { textOf } from '../dialects/text-of.js'
import type { InScope } from '../scope-options.js'
import type { Tables } from '../tables.js'

/** The first messages of one key, in order. Whoever has leased the first may publish them all. */
export type Lane = readonly [Row, ...Row[]]

/** The lanes that one page of the table gave. */
export interface Claim {
  readonly lanes: readonly Lane[]
  /** Where the next page starts; `undefined` after the last. */
  readonly after: number | undefined
}

/** What became of a lane. */
export interface Delivery {
  readonly lane: Lane
  /** How many of its messages the broker has confirmed. */
  readonly sent: number
  /** Why the next one was not sent, and how long it is to rest. */
  readonly failure?: { readonly error: string; readonly delayMs: number } | undefined
}

/**
 * One relay's statements. It reads the table in pages, in the order of lanes and not of age, and starts each page at a
 * new lane. So every lane on a page begins with its head, a page costs the same whatever the backlog, and a lane that is
 * stuck costs one page however long it is. There is no cursor for a late commit to fall behind.
 */
export class Leases {
  readonly #tables: Tables
  readonly #dialect: OutboxDialect
  readonly #relay = randomUUID()
  readonly #pageSize: number
  readonly #expiry: string
  readonly #inScope: InScope
  /** A lease that a crash forgets does no harm, so its commit need not wait for the disk. */
  readonly #inAsyncCommitScope: InScope

  constructor(tables: Tables, pageSize: number, leaseMs: number) {
    const { now, outbox } = tables.dialect
    this.#tables = tables
    this.#dialect = outbox
    this.#pageSize = pageSize
    this.#expiry = `${now} + ${leaseMs}`
    this.#inScope = tables.scope('outbox relay')
    this.#inAsyncCommitScope = tables.scope('outbox relay', outbox.asyncCommit)
  }

  /** Leases the free lanes on the page that follows the lane `after`. */
  async claim(after: number): Promise<Claim> {
    await this.#tables.checkFormat()
    const sql = this.#dialect.claimPage?.(this.#pageSize, this.#expiry)
    return sql === undefined ? this.#claimInSteps(after) : this.#claimAtOnce(sql, after)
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
        sent.length > 0 && this.#tables.query(`${this.#dialect.deleteFrom} WHERE ${this.#isOneOf(sent)}`),
        untried.length > 0 && this.#update('due_at_ms = 0, relay = NULL', untried, 'relay = ?', [this.#relay]),
        ...deliveries.flatMap(({ lane, sent, failure }) => (failure ? this.#backOff(lane[sent] as Row, failure) : [])),
      ]),
    )
  }

  #backOff(row: Row, { error, delayMs }: NonNullable<Delivery['failure']>): Promise<Result> {
    const changes = `attempts = attempts + 1, last_error = ?, relay = NULL, due_at_ms = ${this.#tables.dialect.now} + ${delayMs}`
    return this.#update(changes, [row], '(relay IS NULL OR relay = ?)', [error, this.#relay])
  }

  async #claimAtOnce(sql: string, after: number): Promise<Claim> {
    const { rows } = await this.#inAsyncCommitScope(() => this.#tables.query(sql, [after, this.#relay]))
    return { lanes: lanesOf(rows).filter(([head]) => head.payload !== null), after: this.#endOf(rows) }
  }

  /** The first look is outside any scope, so that an idle relay does not take SQLite's write lock. */
  async #claimInSteps(after: number): Promise<Claim> {
    const tables = this.#tables
    const isFree = `due_at_ms <= ${tables.dialect.now}`
    const { rows: page } = await tables.query(
      `SELECT seq, lane, ${isFree} AS free FROM txscope_outbox WHERE lane > ? ORDER BY lane, seq LIMIT ${this.#pageSize}`,
      [after],
    )
    const free = lanesOf(page).filter(([head]) => Number(head.free) === 1)
    if (free.length === 0) return { lanes: [], after: this.#endOf(page) }

    const heads = free.map(([head]) => head)
    const { rows } = await this.#inAsyncCommitScope(async () => {
      await this.#update(`relay = ?, due_at_ms = ${this.#expiry}`, heads, isFree, [this.#relay])
      return tables.query(`SELECT * FROM txscope_outbox WHERE ${this.#isOneOf(free.flat())} ORDER BY lane, seq`)
    })
    const lanes = lanesOf(rows).filter(([{ relay }]) => relay !== null && textOf(relay) === this.#relay)
    return { lanes, after: this.#endOf(page) }
  }

  #update(changes: string, rows: readonly Row[], condition: string, params: readonly unknown[]): Promise<Result> {
    return this.#tables.query(
      `UPDATE ${this.#dialect.updateTarget} SET ${changes} WHERE ${this.#isOneOf(rows)} AND ${condition}`,
      params,
    )
  }

  #isOneOf(rows: readonly Row[]): string {
    return this.#dialect.seqIn(rows.map(({ seq }) => Number(seq)))
  }

  #endOf(page: readonly Row[]): number | undefined {
    return page.length < this.#pageSize ? undefined : Number(page.at(-1)?.lane)
  }
}

function lanesOf(rows: readonly Row[]): Lane[] {
  const lanes: [Row, ...Row[]][] = []
  for (const row of rows) {
    const lane = lanes.at(-1)
    if (lane && lane[0].lane === row.lane) lane.push(row)
    else lanes.push([row])
  }
  return lanes
}

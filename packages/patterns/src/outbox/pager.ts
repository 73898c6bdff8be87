import { randomUUID } from 'node:crypto'
import type { Row } from 'txscope/driver'
import { textOf } from '../dialects/text-of.js'
import { bytesOf, laneOf, lanesOf, PAGE_BYTES, type Lane } from './lane.js'
import type { Claim } from './leases.js'

/** Rows as they were before the claim, and the lanes that it got among them. */
export interface Page {
  readonly rows: readonly Row[]
  readonly leased: readonly Lane[]
}

/** Tells what a page means for one relay, and sizes its next. */
export class Pager {
  /** The name on the relay's leases. */
  readonly relay = randomUUID()
  /** Whether the last page was full. */
  hasBacklog = false
  /** Less than a batch while payloads are large, because a server may have to read each to tell its size. */
  size: number
  readonly #batchSize: number

  constructor(batchSize: number) {
    this.#batchSize = batchSize
    this.size = batchSize
  }

  claimOf({ rows, leased }: Page): Claim {
    const isHeavy = bytesOf(rows) >= PAGE_BYTES
    this.hasBacklog = isHeavy || rows.length === this.size
    this.size = Math.min(this.#batchSize, 2 * (isHeavy ? rows.length : this.size))
    const last = this.hasBacklog ? Number(rows.at(-1)?.lane) : undefined
    if (rows.every(isUntouched)) return { lanes: leased, abandoned: [], lapsed: [], last, isCrowded: false }

    const before = lanesOf(rows)
    const ofOthers = new Set(before.filter(([{ relay }]) => relay !== null && !this.isMine(relay)).map(laneOf))
    const mine = new Set(before.filter(([{ relay }]) => this.isMine(relay)).map(laneOf))
    const troubled = before.filter(([{ attempts }]) => Number(attempts) > 0).flat()
    return {
      lanes: leased.filter((lane) => !ofOthers.has(laneOf(lane)) && !mine.has(laneOf(lane))),
      abandoned: leased.filter((lane) => ofOthers.has(laneOf(lane))),
      lapsed: leased.filter((lane) => mine.has(laneOf(lane))),
      last,
      isCrowded: troubled.length > rows.length / 2,
    }
  }

  isMine(relay: unknown): boolean {
    return relay !== null && textOf(relay) === this.relay
  }
}

/** Whether no relay has claimed this message before. */
function isUntouched({ relay, attempts }: Row): boolean {
  return relay === null && Number(attempts) === 0
}

import type { Lane } from './lane.js'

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

/** How many messages a survey covers. */
export const SURVEY_ROWS = 5_000

/**
 * One relay's access to the messages. It reads them in pages, in the order of lanes and not of age, and starts each page
 * at a new lane. So every lane on a page begins with its head, a page costs the same whatever the backlog, and a lane that
 * is stuck costs one page however long it is. There is no cursor for a late commit to fall behind.
 */
export interface Leases {
  /** Leases the free lanes on the page that follows the lane `after`. */
  claimAfter(after: number): Promise<Claim>
  /** Leases the free lanes on the first page of these. */
  claimAmong(lanes: readonly number[]): Promise<Claim>
  /** Finds the free lanes on many pages at once. It takes no lock, and the server sends nothing of the others. */
  survey(after: number): Promise<Survey>
  renew(lanes: readonly Lane[]): Promise<void>
  /** Deletes what was sent, which frees its lane, and records what failed. */
  settle(deliveries: readonly Delivery[]): Promise<void>
}

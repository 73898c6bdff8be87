import type { Order } from './order.js'

/** What `run` told its caller. */
export type Answer =
  /** `by` is the result: the call that did the work. A generated key replays none. */
  | { readonly said: 'done'; readonly by: string | undefined }
  /** It rejected, or resolved after `setRollbackOnly`. */
  | { readonly said: 'refused'; readonly why: string }
  | { readonly said: 'unknown'; readonly key: string | undefined }
  /** It rejected with an error that no fault explains. */
  | { readonly said: 'nonsense'; readonly why: string }

/** What the engine met on the way. The checker has no use for these; they show that the faults struck home. */
export type Sighting =
  | 'retries'
  | 'waits for admission'
  | 'COMMITs without an answer'
  | 'COMMITs behind writes without an answer'
  | 'tellers with named statements'
  | 'commits cut'
  | 'commits cut again when repeated'

/** A line of a teller's output. An order is written down before its call starts, and an answer after it has ended. */
export type JournalLine =
  | { readonly order: Order }
  | { readonly call: string; readonly answer: Answer; readonly afterCommits: number }
  | { readonly sighting: Sighting }

/** One call, as its caller knows it. It has no answer if its teller was killed. */
export interface CallRecord {
  readonly order: Order
  answer?: Answer
  afterCommits?: number
}

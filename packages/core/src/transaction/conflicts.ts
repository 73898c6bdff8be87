import type { ErrorKind } from '../classify.js'
import type { RetryPolicy } from '../options/retry-policy.js'

/** A reason to run the scope again. */
export interface Conflict {
  readonly cause: unknown
  readonly kind: ErrorKind
  /** It came before the scope's function, so trying again repeats nothing and is not counted as an attempt. */
  readonly free?: boolean
  /** A write was refused because a failover has made the connection read-only. */
  readonly isDemotion?: boolean
}

/** What the transaction is doing: only claiming or replaying its key, taking its declared locks, or its own work. */
export type Activity = 'lookup' | 'set-up' | 'work'

/** What an attempt has seen that bears on another try. It sends nothing. */
export class Conflicts {
  readonly classify: (error: unknown) => ErrorKind
  /** Whether a row that it declared had changed since its snapshot, by the time that it got the lock. */
  hasLostRace = false
  readonly #number: number
  readonly #activity: () => Activity
  #policy: RetryPolicy | undefined
  #first: Conflict | undefined
  #contention: ErrorKind | undefined

  constructor(
    number: number,
    policy: RetryPolicy | undefined,
    classify: Conflicts['classify'],
    activity: () => Activity,
  ) {
    this.classify = classify
    this.#number = number
    this.#policy = policy
    this.#activity = activity
  }

  /** `undefined` if retry is off, or a `retry: false` scope was entered. */
  get policy(): RetryPolicy | undefined {
    return this.#policy
  }

  /** The first reason to run again. */
  get first(): Conflict | undefined {
    return this.#first
  }

  /** The first clash with another transaction over something that the scope did not declare, retried or not. */
  get contention(): ErrorKind | undefined {
    return this.#contention
  }

  get canRetry(): boolean {
    return this.#policy !== undefined && this.#number < this.#policy.maxAttempts
  }

  /** Whether the call would wait for a server that is away. */
  get waitsOutOutages(): boolean {
    return this.#policy?.waitsOutOutages === true && this.#policy.on.includes('connection')
  }

  /** A conflict that was caught still spoils the attempt, unless retry is off. */
  get isSpoiled(): boolean {
    return this.#first !== undefined && this.#policy !== undefined
  }

  /** Notes an error of this transaction, whoever goes on to catch it. `fallback` is its kind if it has no other. */
  observe(cause: unknown, fallback: ErrorKind = 'other'): void {
    const known = this.classify(cause)
    const kind = known === 'other' ? fallback : known
    if (kind === 'serialization' || kind === 'deadlock') {
      const activity = this.#activity()
      if (activity === 'lookup') this.#first ??= { cause, kind, free: true }
      if (activity === 'set-up' && kind === 'serialization') this.hasLostRace = true
      if (activity === 'work') this.#contention ??= kind
    }
    if (this.#policy?.on.includes(kind)) this.#first ??= { cause, kind }
  }

  /** Notes a clash that another attempt can mend, whatever `retry.on` lists. */
  note(cause: unknown): void {
    this.#first ??= { cause, kind: this.classify(cause) }
  }

  /** A connection that takes no writes is as good as lost, so it is retried where a lost one would be. */
  noteDemotion(cause: unknown): void {
    const isRetried = this.#first ? this.#first.cause === cause : this.#policy?.on.includes('connection')
    if (isRetried) this.#first = { cause, kind: 'read-only', isDemotion: true }
  }

  /** Notes that another transaction changed a row between this one's read and its write. */
  noteLostUpdate(cause: unknown): void {
    this.#contention ??= 'version-conflict'
    this.note(cause)
  }

  throwIfSpoiled(): void {
    if (this.isSpoiled) throw this.#first?.cause
  }

  forbidRetry(): void {
    this.#policy = undefined
  }
}

import { performance } from 'node:perf_hooks'

/** An ORM's own transaction inside a scope, as the sender of statements and hooks. */
export class Client {
  readonly #parent: Client | undefined
  #isByHand = false
  #state: 'unclaimed' | 'claimed' | 'rolled-back' = 'unclaimed'
  #inFlight = 0
  #activeAt = performance.now()

  /** `parent` is the one in whose async context it was started. */
  constructor(parent: Client | undefined) {
    this.#parent = parent
  }

  /** The client of a transaction that begins in `context`'s async context. It is `context` itself, unless another is that already. */
  static beginningIn(context: Client | undefined): Client {
    const client = context && context.#state !== 'claimed' ? context : new Client(context)
    client.#state = 'claimed'
    client.#isByHand = client !== context
    return client
  }

  /** Whether it has no function, and so no async context. */
  get isByHand(): boolean {
    return this.#isByHand
  }

  /** Itself, or the nearest one around it, that has begun a transaction which is still its own. */
  get begun(): Client | undefined {
    return this.#state === 'unclaimed' ? this.#parent?.begun : this
  }

  /** For how long neither it nor one inside it has had a statement on its way. */
  get idleMs(): number {
    return this.#inFlight > 0 ? 0 : performance.now() - this.#activeAt
  }

  /** Whether it has been rolled back as a whole, or has begun nothing inside one that has. */
  get isRolledBack(): boolean {
    return this.#state === 'unclaimed' ? this.#parent?.isRolledBack === true : this.#state === 'rolled-back'
  }

  noteRollback(): void {
    this.#state = 'rolled-back'
  }

  /** Whether `other` is this one, or was started inside it. */
  contains(other: Client | undefined): boolean {
    while (other && other !== this) other = other.#parent
    return other === this
  }

  /** Notes that `change` more statements are on their way, or with 0 just that it is active. */
  countInFlight(change: number): void {
    this.#inFlight += change
    this.#activeAt = performance.now()
    this.#parent?.countInFlight(change)
  }
}

/** The ORM transaction whose own handle a statement comes through. */
export interface Via {
  readonly client: Client | undefined
  readonly isReadOnly: boolean
}

/** For a statement that only asks a question, so that undoing it loses nothing. */
export const HARMLESS: Via = { client: new Client(undefined), isReadOnly: false }

/** For locks, claims and versioned access. They come through no handle, and stand in for one: see `SettingLayers.ownerFor`. */
export const HELPER: Via = { client: undefined, isReadOnly: false }

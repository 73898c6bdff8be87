import type { KeyRecord, ScopeRef } from '../port/index.js'
import type { Unit } from './unit.js'

/** A key whose function is running in this transaction. */
export interface RunningKey {
  readonly scope: ScopeRef
  readonly fingerprint: string
  readonly settled: Promise<void>
}

interface Witness {
  readonly record: KeyRecord
  readonly unit: Unit
  readonly isInner: boolean
}

/** The idempotency keys that an attempt has written. It sends nothing. */
export class HeldKeys {
  /** By namespace and key. */
  readonly running = new Map<string, RunningKey>()
  /**
   * Whether the transaction is only claiming or replaying the outermost scope's key. Above read committed, waiting for a
   * duplicate ends in a conflict, and the next attempt sees its result.
   */
  isOnlyLooking = false
  /** Whether a generated key is to be stored just before COMMIT, unless there is a witness by then. */
  wantsGenerated = false
  #witnesses: Witness[] = []

  /** A row that is there, with its token, if and only if this transaction's answer to its caller holds. */
  get witness(): KeyRecord | undefined {
    return this.#witnesses.find(({ unit }) => !unit.undoneBy)?.record
  }

  get hasInnerWitness(): boolean {
    return this.#witnesses.some(({ isInner }) => isInner)
  }

  addWitness(record: KeyRecord, unit: Unit, isInner: boolean): void {
    this.#witnesses.push({ record, unit, isInner })
  }

  /** The user's own ROLLBACK TO may undo an inner scope's key, whose absence would then read as a rollback of all. */
  distrustInnerWitnesses(): void {
    this.#witnesses = this.#witnesses.filter(({ isInner }) => !isInner)
    this.wantsGenerated = true
  }
}

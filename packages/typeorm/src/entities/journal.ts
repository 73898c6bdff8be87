import type { AttemptRef, ScopeRef } from 'txscope/driver'
import { isOlderThan } from './age.js'
import { Changes } from './changes.js'
import type { Entity } from './entities-in.js'
import { fingerprintOf, isSameFingerprint, type Fingerprint } from './fingerprint.js'

/** What all attempts of one call have written. */
interface Writes {
  /** Each object as it was at its first write, in whichever attempt that was. */
  readonly first: WeakMap<object, Fingerprint>
  /** The objects that are known to be older than the call. */
  readonly outside: Set<object>
}

const journals = new WeakMap<AttemptRef, Journal>()
const writesByCall = new WeakMap<object, Writes>()

/** The journal of the attempt of `scope`. */
export function journalOf({ attemptRef }: ScopeRef): Journal {
  const journal = journals.get(attemptRef) ?? new Journal(attemptRef)
  journals.set(attemptRef, journal)
  return journal
}

/** For an attempt that has been rolled back. */
export function undoAttempt(attempt: AttemptRef): void {
  journals.get(attempt)?.undo()
}

/**
 * Fails a retry that did not write an object which an earlier attempt wrote, if the object is older than the call. It
 * still has the user's change from that attempt, so the code may have taken the change for stored.
 */
export function refuseSkippedWrites(attempt: AttemptRef): void {
  for (const object of writesByCall.get(attempt.call)?.outside ?? []) {
    if (!journals.get(attempt)?.hasWritten(object)) attempt.refuseToRepeat()
  }
}

/**
 * What TypeORM has done to entity objects in one attempt: generated ids, versions, dates, removed ids and lazy loads.
 * An object that outlives the attempt gets all that back after a rollback. What the user has done to it cannot be put
 * back, so a retry that would store it with other values is refused.
 */
export class Journal {
  readonly #attempt: AttemptRef
  readonly #writes: Writes
  readonly #written = new WeakSet<object>()
  readonly #undoSteps = new WeakMap<object, (() => void)[]>()
  /** Weak, so that a scope which writes many entities does not keep them. */
  readonly #changed: WeakRef<object>[] = []

  constructor(attempt: AttemptRef) {
    this.#attempt = attempt
    this.#writes = writesByCall.get(attempt.call) ?? { first: new WeakMap(), outside: new Set() }
    writesByCall.set(attempt.call, this.#writes)
  }

  /** Settles like `write`, which is a call of TypeORM's that writes `entities`. */
  async record<T>(entities: readonly Entity[], write: () => Promise<T>): Promise<T> {
    for (const entity of entities) this.#admit(entity)
    const started = entities.map((entity) => this.#watch(entity))
    try {
      return await write()
    } finally {
      for (const changes of started) changes.end()
    }
  }

  /** Calls `make`, which changes `entity` on TypeORM's behalf. */
  change(entity: Entity, make: () => void): void {
    const changes = this.#watch(entity)
    make()
    changes.end()
  }

  onUndo(object: object, step: () => void): void {
    const steps = this.#undoSteps.get(object) ?? []
    if (steps.length === 0) this.#changed.push(new WeakRef(object))
    steps.push(step)
    this.#undoSteps.set(object, steps)
  }

  hasWritten(object: object): boolean {
    return this.#written.has(object)
  }

  undo(): void {
    for (const reference of this.#changed.splice(0).reverse()) {
      const object = reference.deref()
      const steps = (object && this.#undoSteps.get(object)) ?? []
      for (const step of steps.splice(0).reverse()) step()
    }
  }

  #watch(entity: Entity): Changes {
    const changes = new Changes(entity)
    this.onUndo(entity.object, () => changes.undo())
    return changes
  }

  #admit(entity: Entity): void {
    const { object } = entity
    if (this.#written.has(object)) return
    const fingerprint = fingerprintOf(entity)
    const first = this.#writes.first.get(object)
    if (!first) this.#writes.first.set(object, fingerprint)
    else if (!isSameFingerprint(first, fingerprint)) this.#attempt.refuseToRepeat()

    this.#written.add(object)
    if (isOlderThan(this.#attempt.call, object)) this.#writes.outside.add(object)
  }
}

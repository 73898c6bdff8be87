import type { AttemptRef, ScopeRef } from 'txscope/driver'
import { handleOf, type Setup } from '../client/setup.js'
import { Changes } from './changes.js'
import type { Entity } from './entities-in.js'
import { fingerprintOf, isSameFingerprint, type Fingerprint } from './fingerprint.js'

const journals = new WeakMap<AttemptRef, Journal>()

/** By call: each object as it was at its first write, in whichever attempt that was. */
const firstWrites = new WeakMap<object, WeakMap<object, Fingerprint>>()

/** The journal of the attempt of `scope`, which must be open. */
export function journalOf(setup: Setup, scope: ScopeRef): Journal {
  const known = journals.get(scope.attemptRef)
  if (known) return known
  const journal = new Journal(scope.attemptRef)
  handleOf(setup, scope).afterRollback(({ willRetry }) => {
    if (willRetry) journal.undo()
  })
  journals.set(scope.attemptRef, journal)
  return journal
}

/**
 * What TypeORM has done to entity objects in one attempt: generated ids, versions, dates and removed ids. An object that
 * outlives the attempt gets all that back before a retry. What the user has done to it cannot be put back, so a retry
 * that would store it with other values is refused.
 */
export class Journal {
  readonly #attempt: AttemptRef
  readonly #firstWrites: WeakMap<object, Fingerprint>
  readonly #changes = new WeakMap<object, Changes[]>()
  /** Weak, so that a scope which writes many entities does not keep them. */
  readonly #written: WeakRef<object>[] = []

  constructor(attempt: AttemptRef) {
    this.#attempt = attempt
    this.#firstWrites = firstWrites.get(attempt.call) ?? new WeakMap()
    firstWrites.set(attempt.call, this.#firstWrites)
  }

  /** Settles like `write`, which is a call of TypeORM's that writes `entities`. */
  async record<T>(entities: readonly Entity[], write: () => Promise<T>): Promise<T> {
    const started = entities.map((entity) => {
      const changes = new Changes(entity)
      const earlier = this.#changes.get(entity.object) ?? this.#admit(entity)
      earlier.push(changes)
      return changes
    })
    try {
      return await write()
    } finally {
      for (const changes of started) changes.end()
    }
  }

  undo(): void {
    for (const reference of this.#written.splice(0)) {
      const object = reference.deref()
      const all = (object && this.#changes.get(object)) ?? []
      for (const changes of all.toReversed()) changes.undo()
    }
  }

  #admit(entity: Entity): Changes[] {
    const { object } = entity
    const fingerprint = fingerprintOf(entity)
    const first = this.#firstWrites.get(object)
    if (!first) this.#firstWrites.set(object, fingerprint)
    else if (!isSameFingerprint(first, fingerprint)) this.#attempt.refuseToRepeat()

    const changes: Changes[] = []
    this.#changes.set(object, changes)
    this.#written.push(new WeakRef(object))
    return changes
  }
}

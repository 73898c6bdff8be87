import type { LockedRow, RowLockStep } from 'txscope/driver'
import { codeOf, VALIDATION_FAILED } from '../classify.js'
import type { Namespaces } from '../namespaces.js'
import type { Placement } from '../work.js'
import { keyFilter, readByKeys } from './match-keys.js'
import { NeedsFreshStart } from './needs-fresh-start.js'

const MARK = '_txscopeLock'

/**
 * Only a write that changes a document locks it. So one command sets a field and takes it off again, and a second reads
 * the documents, however many they are.
 */
export class DocumentLocks {
  readonly #namespaces: Namespaces
  /** The collections whose validator has refused the field. Getting past it takes a privilege, so others do without. */
  readonly #strict = new Set<string>()

  constructor(namespaces: Namespaces) {
    this.#namespaces = namespaces
  }

  async take(step: RowLockStep, placement: Placement): Promise<LockedRow[]> {
    const collection = this.#namespaces.collection(step.table)
    const { namespace } = collection
    const filter = keyFilter(step)
    const isStrict = this.#strict.has(namespace)
    const writes = [{ $set: { [MARK]: true } }, { $unset: { [MARK]: true } }] as const
    try {
      const { matchedCount } = await collection.bulkWrite(
        writes.map((update) => ({ updateMany: { filter, update } })),
        { ...placement, bypassDocumentValidation: isStrict },
      )
      if (matchedCount === 0) return []
    } catch (cause) {
      if (isStrict || codeOf(cause) !== VALIDATION_FAILED) throw cause
      this.#strict.add(namespace)
      throw new NeedsFreshStart(
        `The validator of "${namespace}" refused a lock's passing field. Later locks bypass it, so run the scope again.`,
      )
    }
    return readByKeys(collection, step, filter, placement)
  }
}

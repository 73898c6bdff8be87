import type { AdvisoryLockStep } from 'txscope/driver'
import { unlessItExists, type Namespaces } from '../namespaces.js'
import type { Placement } from '../work.js'
import { NeedsFreshStart } from './needs-fresh-start.js'

const LOCKS = 'txscope_locks'

/** An advisory lock is a document that is inserted and deleted again. Its `_id` stays taken until the transaction ends. */
export class NameLocks {
  readonly #namespaces: Namespaces
  #hasCollection = false

  constructor(namespaces: Namespaces) {
    this.#namespaces = namespaces
  }

  async take({ keys }: AdvisoryLockStep, placement: Placement): Promise<[]> {
    const database = this.#namespaces.database()
    // Made in the transaction, the collection itself would be a lock, and could not be on a second shard.
    if (!this.#hasCollection && !(await database.listCollections({ name: LOCKS }, { nameOnly: true }).hasNext())) {
      await database.createCollection(LOCKS).catch(unlessItExists)
      this.#hasCollection = true
      throw new NeedsFreshStart(`The collection "${LOCKS}" is newer than the transaction, so run the scope again.`)
    }
    this.#hasCollection = true
    const locks = database.collection<{ _id: string }>(LOCKS)
    const ids = keys.map(String)
    await locks.insertMany(
      ids.map((_id) => ({ _id })),
      placement,
    )
    await locks.deleteMany({ _id: { $in: ids } }, placement)
    return []
  }
}

import { createHash } from 'node:crypto'

/**
 * Named locks and XA ids belong to the whole server, so these carry a hash of the pool's database. Processes of
 * different releases must agree on them: the forms never change.
 */
export class Names {
  readonly #hash: Buffer

  constructor(database = '') {
    this.#hash = createHash('sha256').update(database).digest()
  }

  /** Within MySQL's 64 characters, and in need of no escaping. */
  lock(key: bigint | 'migration'): string {
    return `txscope:${this.#hash.toString('hex', 0, 8)}:${key}`
  }

  get xaFormat(): number {
    return this.#hash.readUInt32BE() >>> 1
  }
}

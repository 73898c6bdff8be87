import { LimitExceededError } from '../errors.js'
import type { Statement } from '../port/index.js'

const MAX_WRITES = 100_000
const MAX_SIZE = 64 * 1024 * 1024

/** Counts what an attempt's buffered writes hold in memory until they are answered. */
export class WriteBudget {
  #writes = 0
  #size = 0

  /** Throws if there is no room for `statement`. A single write may have any size, as any other statement may. */
  check(scope: string, statement: Statement): void {
    if (this.#writes === 0 || (this.#writes < MAX_WRITES && this.#size + sizeOf(statement) <= MAX_SIZE)) return
    throw new LimitExceededError(
      `Scope "${scope}" would have more than ${this.#writes < MAX_WRITES ? '64 MiB of' : MAX_WRITES} buffered writes ` +
        'unsent. Await a statement now and then, which sends them.',
    )
  }

  /** Counts a write in, and returns the size to give to `remove`. */
  add(statement: Statement): number {
    const size = sizeOf(statement)
    this.#writes++
    this.#size += size
    return size
  }

  remove(size: number): void {
    this.#writes--
    this.#size -= size
  }
}

/** In characters and bytes. */
function sizeOf({ sql, params = [] }: Statement): number {
  let size = sql.length
  for (const value of params) {
    if (typeof value === 'string') size += value.length
    else size += ArrayBuffer.isView(value) ? value.byteLength : 8
  }
  return size
}

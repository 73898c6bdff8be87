import type { ClientSession, TransactionOptions } from 'mongodb'
import { LockUnavailableError } from 'txscope'
import { backoffMs, sleep, type Backoff } from 'txscope/driver'
import { classify } from '../classify.js'
import { NeedsFreshStart } from '../locks/needs-fresh-start.js'
import type { Placement, Work } from '../work.js'

export const TRANSACTION: TransactionOptions = {
  readConcern: { level: 'snapshot' },
  writeConcern: { w: 'majority' },
  readPreference: 'primary',
}

const POLL: Backoff = { baseDelayMs: 2, maxDelayMs: 50 }

/**
 * The start of a transaction, while it has done nothing that anybody depends on. The server never waits for a lock: it
 * aborts whoever comes second. Here that costs nothing, so locks wait by starting over, with a fresh snapshot each time.
 * They hold nothing in between, and so cannot deadlock.
 */
export class Opening {
  readonly #session: ClientSession
  readonly #placement: Placement
  readonly #isGivenUp: () => boolean
  /** What has run, and must give the same result after each fresh start. */
  readonly #done: { readonly work: Work; readonly result: unknown }[] = []

  constructor(session: ClientSession, placement: Placement, isGivenUp: () => boolean) {
    this.#session = session
    this.#placement = placement
    this.#isGivenUp = isGivenUp
  }

  /** Takes all of `locks` together, and resolves to their results. */
  async take(locks: readonly Work[], timeoutMs: number): Promise<unknown[]> {
    const giveUpAt = performance.now() + timeoutMs
    let conflict: unknown
    for (let failures = 0; ; failures++) {
      const results: unknown[] = []
      try {
        if (failures > 0 && !(await this.#repeat())) break
        for (const lock of locks) results.push(await lock.run(this.#placement))
        for (const [index, work] of locks.entries()) this.#done.push({ work, result: results[index] })
        return results
      } catch (cause) {
        const isHeld = classify(cause) === 'serialization'
        if (this.#isGivenUp() || !(isHeld || cause instanceof NeedsFreshStart)) throw cause
        if (isHeld && performance.now() >= giveUpAt) {
          throw new LockUnavailableError(locks[results.length]?.lock ?? 'a lock', { cause })
        }
        if (isHeld || conflict === undefined) conflict = cause
      }
      await this.#session.abortTransaction()
      await sleep(backoffMs(failures + 1, POLL))
      if (this.#isGivenUp()) break
      this.#session.startTransaction(TRANSACTION)
    }
    throw conflict
  }

  async #repeat(): Promise<boolean> {
    for (const { work, result } of this.#done) {
      if (!work.isSameResult?.(result, await work.run(this.#placement))) return false
    }
    return true
  }
}

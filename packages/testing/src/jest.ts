import type { TransactionManager } from 'txscope'
import { rollbackAfter, type RollbackOptions } from './rollback/rollback-after.js'

/** What `beforeEach` and `afterEach` take. */
export interface RollbackHooks {
  /** Opens the test's transaction. */
  readonly begin: () => Promise<void>
  /** Waits for scopes that are still open, and rolls back. It does nothing if `begin` has failed. */
  readonly end: () => Promise<void>
}

/**
 * Creates a pair of Jest hooks that roll back all database work between them. They use `rollbackAfter`, whose errors
 * fail the test. Jest runs a block's hooks in the order in which they were declared, so declare `begin` before your
 * other hooks, and `end` after them.
 *
 * @param txm The manager, or a function that gives it when a test begins.
 *
 * @example
 * const rollback = rollbackHooks(txm)
 * beforeEach(rollback.begin)
 * afterEach(rollback.end)
 */
export function rollbackHooks(
  txm: TransactionManager | (() => TransactionManager),
  options?: RollbackOptions,
): RollbackHooks {
  let finish: (() => Promise<void>) | undefined

  async function begin(): Promise<void> {
    const opened = signal()
    const ended = signal()
    const waitForEnd = (): Promise<void> => {
      opened.send()
      return ended.received
    }
    const running = rollbackAfter(typeof txm === 'function' ? txm() : txm, waitForEnd, options)
    const begun = Promise.race([opened.received, running])
    // Set before the wait, because Jest goes on to `end` if this hook times out. An earlier call may not have ended.
    const earlier = finish
    finish = async () => {
      ended.send()
      await begun.then(
        () => running,
        () => earlier?.(),
      )
    }
    await begun
  }

  async function end(): Promise<void> {
    const pending = finish
    finish = undefined
    await pending?.()
  }

  return { begin, end }
}

function signal(): { readonly send: () => void; readonly received: Promise<void> } {
  let send = (): void => {}
  const received = new Promise<void>((resolve) => {
    send = resolve
  })
  return { send, received }
}

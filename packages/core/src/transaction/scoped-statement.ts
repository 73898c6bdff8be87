import { rejectWithCallers } from '../callers.js'
import type { Queued } from '../connection/statement-queue.js'
import { ReadOnlyError, scopeEndedError } from '../errors.js'
import type { Connection, Operations, Result, Statement } from '../port/index.js'
import type { CursorCloser, Unit } from './unit.js'

/** The scope that a statement comes from. */
export interface Sender {
  readonly name: string
  readonly isOpen: boolean
  /** Whether a joined scope's function is still running around it, which could be reading its cursors. */
  readonly isInRunningJoin: boolean
}

/** A scope's statement, from the call to its answer. It counts as in flight in its unit for that long. */
export class ScopedStatement implements Queued {
  readonly statement: Statement
  origin: Queued['origin']
  readonly #sender: Sender
  readonly #unit: Unit
  readonly #settle: (result: Result | Promise<never>) => void
  readonly #writes: Operations['writes'] | undefined
  readonly #cursor: CursorCloser | undefined

  /** With `writes`, it is refused if that recognises a write. */
  constructor(
    statement: Statement,
    sender: Sender,
    unit: Unit,
    settle: (result: Result | Promise<never>) => void,
    writes: Operations['writes'] | undefined,
  ) {
    this.statement = statement
    this.#sender = sender
    this.#unit = unit
    this.#settle = settle
    this.#writes = writes
    this.#cursor = statement.close && closerOf(sender, statement.close)
    unit.hold(this.#cursor)
  }

  get isAbandoned(): boolean {
    return !this.#sender.isOpen
  }

  refusal(connection: Connection | undefined): Error | undefined {
    if (this.isAbandoned) return scopeEndedError(this.#sender.name, 'a statement')
    return connection && this.#writes?.(this.statement, connection) ? new ReadOnlyError(this.#sender.name) : undefined
  }

  resolve(result: Result): void {
    this.#unit.release(this.#cursor)
    this.#settle(result)
  }

  reject(error: unknown): void {
    this.#unit.release(this.#cursor)
    this.#settle(rejectWithCallers(error))
  }
}

/** Nobody can be reading a cursor once its scope has ended, or every function around it has. */
function closerOf(sender: Sender, close: (reason: Error) => void): CursorCloser {
  return (isFinishing) => {
    if (sender.isOpen && (!isFinishing || sender.isInRunningJoin)) return false
    close(scopeEndedError(sender.name, 'a read of a cursor'))
    return true
  }
}

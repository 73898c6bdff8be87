import { rejectWithCallers } from '../callers.js'
import type { Queued } from '../connection/queued.js'
import { ReadOnlyError, scopeEndedError } from '../errors.js'
import type { Connection, Operations, Result, Statement } from '../port/index.js'
import type { Client } from './client.js'
import type { CursorCloser, Unit } from './unit.js'

/** The scope that a statement comes from. */
export interface Sender {
  readonly name: string
  readonly isOpen: boolean
  /** Whether a joined scope's function is still running around it, which could be reading its cursors. */
  readonly isInRunningJoin: boolean
  /** The ORM transaction whose async context it is in. */
  readonly client: Client | undefined
}

/** A scope's statement, from the call to its answer. It counts as in flight in its unit for that long. */
export class ScopedStatement implements Queued {
  readonly statement: Statement
  origin: Queued['origin']
  via: Client | undefined
  readonly #sender: Sender
  readonly #unit: Unit
  readonly #settle: (result: Result | Promise<never>) => void
  readonly #writes: Operations['writes'] | undefined
  readonly #cursor: CursorCloser | undefined
  #obstacle: Error | undefined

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
    // An open cursor waits for its reader, who may be waiting for anything.
    sender.client?.countInFlight(this.#cursor ? 0 : 1)
  }

  get isAbandoned(): boolean {
    return !this.#sender.isOpen
  }

  /** A statement that had to go ahead of it has failed with `error`. */
  block(error: unknown): void {
    this.#obstacle ??= error as Error
  }

  refusal(connection: Connection | undefined): Error | undefined {
    if (this.isAbandoned) return scopeEndedError(this.#sender.name, 'a statement')
    const obstacle = this.#unit.writeRefusal ?? this.#obstacle
    if (obstacle) return obstacle
    return connection && this.#writes?.(this.statement, connection) ? new ReadOnlyError(this.#sender.name) : undefined
  }

  resolve(result: Result): void {
    this.#release()
    this.#settle(result)
  }

  reject(error: unknown): void {
    this.#release()
    this.#settle(rejectWithCallers(error))
  }

  #release(): void {
    this.#sender.client?.countInFlight(this.#cursor ? 0 : -1)
    this.#unit.release(this.#cursor)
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

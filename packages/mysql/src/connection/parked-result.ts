import { TransactionClosedError } from 'txscope'
import type { Result } from 'txscope/driver'
import type { BacklogTotal, OpenResult } from './open-result.js'

/** How long a rollback waits for the rest of a result. Stopping the statement costs the connection. */
const STRAGGLER_MS = 100

/**
 * A result that is still arriving. The driver has reported its statement as done, so that the core passes on the scope's
 * next statement. Rows arrive at the reader's pace until such a statement comes, and then the rest is read into memory.
 */
export class ParkedResult {
  readonly #result: OpenResult
  readonly #ended: Promise<unknown>

  constructor(result: OpenResult, rest: Promise<Result>) {
    result.rest = rest
    this.#result = result
    // The reader hears of a failure, and the transaction remembers one that ended it.
    this.#ended = rest.catch(() => {})
  }

  /** Reads the rest into memory. */
  async makeWay(total: BacklogTotal): Promise<void> {
    this.#result.readAhead('fail', total)
    await this.#ended
  }

  /** Reads past the rest, for a transaction that is ending. */
  async discard(): Promise<void> {
    this.close()
    await this.#ended
  }

  /** Like `discard`, but rejects if that takes long. */
  async discardAtOnce(): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    const tooLong = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error('The server was still sending a result.')), STRAGGLER_MS)
    })
    await Promise.race([this.discard(), tooLong]).finally(() => clearTimeout(timer))
  }

  close(): void {
    this.#result.close(
      new TransactionClosedError('The stream was closed because its scope had ended. Read it in the scope.'),
    )
  }
}

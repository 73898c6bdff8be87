import { TransactionError } from 'txscope'
import { describe } from './report.js'

/** A relay's `publish` did not settle in time. The message will be tried again. */
export class PublishTimeoutError extends TransactionError {
  override readonly name = 'PublishTimeoutError'
  /** Identifies this kind of error, also where `instanceof` cannot. */
  readonly code = 'TXSCOPE_PUBLISH_TIMEOUT'

  constructor(timeoutMs: number) {
    super(`publish() did not settle within ${timeoutMs} ms. Check the broker, or raise publishTimeoutMs.`)
  }
}

/** A worker's `handle` keeps leaving its row as it found it, so the row would be claimed without end. */
export class RowUnchangedError extends TransactionError {
  override readonly name = 'RowUnchangedError'
  /** Identifies this kind of error, also where `instanceof` cannot. */
  readonly code = 'TXSCOPE_ROW_UNCHANGED'

  constructor(table: string) {
    super(
      `A worker's handle() left its row of "${table}" unchanged. Delete the row, or change it so that it no longer matches.`,
    )
  }
}

/** A step of a saga failed, so the saga will never complete. `cause` is the step's error. */
export class SagaFailedError extends TransactionError {
  override readonly name = 'SagaFailedError'
  /** Identifies this kind of error, also where `instanceof` cannot. */
  readonly code = 'TXSCOPE_SAGA_FAILED'
  /** The name of the step that failed. */
  readonly step: string
  /** Whether everything has been undone. If not, `recover()` goes on with it. */
  readonly compensated: boolean
  /** The error that stopped the compensation. It is `undefined` if `compensated` is true. */
  readonly compensationError: unknown

  constructor(saga: string, step: string, cause: unknown, stuck?: { readonly error: unknown }) {
    const state = stuck
      ? `Undoing it failed too: ${describe(stuck.error)}. recover() will try that again.`
      : 'Its steps have been undone. Use a new id to try again.'
    super(`${saga} failed at step "${step}": ${describe(cause)}. ${state}`, { cause })
    this.step = step
    this.compensated = !stuck
    this.compensationError = stuck?.error
  }
}

/** A saga could not go on for now, through no fault of a step. It has not failed, and may yet complete. */
export class SagaInterruptedError extends TransactionError {
  override readonly name = 'SagaInterruptedError'
  /** Identifies this kind of error, also where `instanceof` cannot. */
  readonly code = 'TXSCOPE_SAGA_INTERRUPTED'

  constructor(saga: string, cause: unknown) {
    super(`${saga} was interrupted: ${describe(cause)}. Run it again with the same id, or leave it to recover().`, {
      cause,
    })
  }
}

/** A participant may still hold a prepared transaction, and its locks. It goes to `onError`, and changes no outcome. */
export class LeftPreparedError extends TransactionError {
  override readonly name = 'LeftPreparedError'
  /** Identifies this kind of error, also where `instanceof` cannot. */
  readonly code = 'TXSCOPE_LEFT_PREPARED'

  constructor(participant: string, cause: unknown) {
    super(
      `Participant "${participant}" may be left with a prepared transaction, which keeps its locks` +
        `${cause === undefined ? '' : `: ${describe(cause)}`}. Call recover() to finish it.`,
      { cause },
    )
  }
}

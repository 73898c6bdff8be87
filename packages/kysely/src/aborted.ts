import * as kysely from 'kysely'

/** Kysely looks for this property on an error, to learn that the database has ended the transaction. */
const ABORTED = Symbol.for('kysely.AbortedTransactionError')

/** Kysely's own error for a commit that was rolled back. Early releases of 0.28 and 0.29 have none. */
export function abortedError(): Error {
  const { AbortedTransactionError } = kysely as { AbortedTransactionError?: new () => Error }
  return AbortedTransactionError
    ? new AbortedTransactionError()
    : new Error('The transaction was rolled back because one of its statements had failed.')
}

/** Makes Kysely refuse the transaction's later statements, and send no ROLLBACK. */
export function markAsAborted(error: unknown): void {
  if (error instanceof Object) Reflect.defineProperty(error, ABORTED, { value: true })
}

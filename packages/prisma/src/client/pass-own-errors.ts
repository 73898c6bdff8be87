import { TransactionError } from 'txscope'
import type { Internals } from './internals.js'

/** Prisma takes any error that has a `code` for one of its own, and replaces it. This lets txscope's through. */
export function passOwnErrors({ _requestHandler: handler }: Internals): void {
  const handle = handler.handleRequestError
  handler.handleRequestError = (failure) => {
    if (failure.error instanceof TransactionError) throw failure.error
    return handle.call(handler, failure)
  }
}

import { TRPCError, type TRPC_ERROR_CODE_KEY } from '@trpc/server'
import { TransactionError, type TransactionManager } from 'txscope'
import { isError } from 'txscope/driver'
import { toHttpError, type HttpError } from 'txscope/http'

const CODES: Partial<Record<number, TRPC_ERROR_CODE_KEY>> = {
  400: 'BAD_REQUEST',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  412: 'PRECONDITION_FAILED',
  422: 'UNPROCESSABLE_CONTENT',
  428: 'PRECONDITION_REQUIRED',
  503: 'SERVICE_UNAVAILABLE',
}

/** What was thrown. tRPC wraps whatever is no `TRPCError` in one, to which it gives the original's stack. */
export function thrownBehind(error: TRPCError): unknown {
  const isWrapper = error.code === 'INTERNAL_SERVER_ERROR' && error.cause?.stack === error.stack
  return isWrapper ? error.cause : error
}

/** An error of txscope or of the database, with the code for the status that the HTTP adapters give. Else `undefined`. */
export function toTrpcError(txm: TransactionManager, error: unknown): TRPCError | undefined {
  // By its name, as tRPC does it. Its code is somebody's choice, whatever its cause.
  if (isError(error) && error.name === 'TRPCError') return undefined
  const cause = toHttpError(txm, error)
  if (cause === error && !(error instanceof TransactionError && 'status' in error)) return undefined
  const { status, message } = cause as HttpError
  return new TRPCError({ code: CODES[status] ?? 'INTERNAL_SERVER_ERROR', message, cause })
}

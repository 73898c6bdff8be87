export type { Checkpoint, Exchange, ExchangeAttempt, HeldResponse } from './exchange.js'
export type { HttpError } from './http-error.js'
export { checkIfMatch, etag } from './preconditions.js'
export { attemptOf } from './request-attempt.js'
export {
  checkRequestOptions,
  type IdempotencyOptions,
  type RequestOptions,
  type RequestOptionsSource,
} from './request-options.js'
export { runRequest } from './run-request.js'
export { watchContent } from './sent-content.js'

export { checkIfMatch, etag, type IdempotencyOptions, type WebRequestOptions } from 'txscope/http'
export type { HonoHttpError } from './hono-exchange.js'
export { transactional } from './transactional.js'

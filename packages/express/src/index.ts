export { checkIfMatch, etag, type HttpError, type IdempotencyOptions, type RequestOptions } from 'txscope/http'
export { transactional } from './transactional.js'

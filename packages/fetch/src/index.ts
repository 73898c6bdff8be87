export { checkIfMatch, etag, type HttpError, type IdempotencyOptions, type WebRequestOptions } from 'txscope/http'
export { transactional } from './transactional.js'

export { checkIfMatch, etag, type HttpError, type IdempotencyOptions, type RequestOptions } from 'txscope/http'
export { txscope, txscope as default, type RouteTransaction, type TxscopeOptions } from './txscope.js'

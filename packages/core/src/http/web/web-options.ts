import * as z from 'zod/mini'
import { check } from '../../check.js'
import type { TransactionManager } from '../../index.js'
import { checkFixedOptions, SUBJECT, type RequestOptions } from '../request-options.js'

/** The options of a request's transaction in the fetch and Hono adapters. */
export interface WebRequestOptions<Context> extends RequestOptions<Context> {
  /**
   * The largest request body that is kept in memory for a retry or an `Idempotency-Key`, in bytes. A larger one is
   * answered with 413. Default: 16 MiB.
   */
  readonly maxRequestBytes?: number | undefined
}

/**
 * Options, or a function that computes them once for each request. It may return `false` to run without a transaction.
 */
export type WebRequestOptionsSource<Context> =
  | WebRequestOptions<Context>
  | ((context: Context) => WebRequestOptions<Context> | false | PromiseLike<WebRequestOptions<Context> | false>)

export const MAX_REQUEST_BYTES: number = 16 * 1024 * 1024

const bytesSchema = z.union([z.int().check(z.gte(0)), z.literal(Infinity)], 'expected a number of bytes')

/**
 * Checks fixed options for `runWebRequest`. An adapter calls it at set-up, so that a mistake shows before any request.
 *
 * @throws `InvalidOptionsError` if an option is unknown or bad, or is an `idempotencyKey` that all requests would
 * share.
 */
export function checkWebOptions<Context>(txm: TransactionManager, source: WebRequestOptionsSource<Context>): void {
  if (typeof source === 'function') return
  const isObject = typeof source === 'object' && source !== null
  checkFixedOptions(txm, isObject ? splitOptions(source).options : source)
}

/** Parts the limit on the body from the options that every adapter has. */
export function splitOptions<Context>({ maxRequestBytes, ...options }: WebRequestOptions<Context>): {
  maxRequestBytes: number
  options: RequestOptions<Context>
} {
  if (maxRequestBytes === undefined) return { maxRequestBytes: MAX_REQUEST_BYTES, options }
  return { maxRequestBytes: check(bytesSchema, maxRequestBytes, `${SUBJECT}.maxRequestBytes`), options }
}

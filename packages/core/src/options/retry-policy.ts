import type { ErrorKind } from '../classify.js'
import type { RetryOptions } from './options.js'

/** {@link RetryOptions} with nothing left out. */
export interface RetryPolicy {
  readonly maxAttempts: number
  readonly baseDelayMs: number
  readonly maxDelayMs: number
  readonly on: readonly ErrorKind[]
  /** Whether the call waits for a server that is away. One that was given `maxAttempts` does not. */
  readonly waitsOutOutages: boolean
}

export const defaultPolicy: RetryPolicy = {
  maxAttempts: 10,
  baseDelayMs: 5,
  maxDelayMs: 500,
  on: ['serialization', 'deadlock', 'connection'],
  waitsOutOutages: true,
}

type Setting = boolean | RetryOptions | undefined

/** A call's `retry` over the manager's, field by field; `undefined` if retry is off. */
export function retryPolicy(own: Setting, defaults: Setting): RetryPolicy | undefined {
  if ((own ?? defaults) === false) return undefined
  return overlay(own, overlay(defaults, defaultPolicy))
}

function overlay(options: Setting, base: RetryPolicy): RetryPolicy {
  if (typeof options !== 'object') return base
  const baseDelayMs = options.baseDelayMs ?? base.baseDelayMs
  return {
    maxAttempts: options.maxAttempts ?? base.maxAttempts,
    baseDelayMs,
    maxDelayMs: options.maxDelayMs ?? Math.max(base.maxDelayMs, baseDelayMs),
    on: options.on ?? base.on,
    waitsOutOutages: options.maxAttempts === undefined && base.waitsOutOutages,
  }
}

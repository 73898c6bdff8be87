import { setTimeout as sleep } from 'node:timers/promises'

const MAX_ATTEMPTS = 10
const BASE_DELAY_MS = 5
const MAX_DELAY_MS = 500
const CONFLICTS = new Set<unknown>(['40001', '40P01', 'P2034', 'ER_LOCK_DEADLOCK'])

/** The peers' retry loop, with the attempts, delays and jitter of txscope's defaults. */
export async function withRetries<T>(onRetry: () => void, attempt: () => Promise<T>): Promise<T> {
  for (let number = 1; ; number++) {
    try {
      return await attempt()
    } catch (error) {
      if (number === MAX_ATTEMPTS || !isConflict(error)) throw error
      onRetry()
      const cap = MAX_DELAY_MS * (1 - Math.random() / 2)
      await sleep(Math.min(BASE_DELAY_MS * 2 ** (number - 1) * (1 + Math.random()), cap))
    }
  }
}

interface Layer {
  code?: unknown
  originalCode?: unknown
  cause?: unknown
  meta?: { driverAdapterError?: unknown }
}

/** Whether `error` is, or wraps, a serialization failure or a deadlock. */
export function isConflict(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  const { code, originalCode, cause, meta } = error as Layer
  return CONFLICTS.has(code) || CONFLICTS.has(originalCode) || isConflict(cause ?? meta?.driverAdapterError)
}

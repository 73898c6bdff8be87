import { realTimers } from './clock.js'
import { LATE } from './deadline.js'

/**
 * Settles like `work`, or resolves to `LATE` after `ms`. It is for the engine's own questions to a server that may have
 * gone silent, and on which no caller's answer depends.
 */
export function orLate<T>(ms: number, work: Promise<T>): Promise<T | typeof LATE> {
  let timer: NodeJS.Timeout
  const late = new Promise<typeof LATE>((resolve) => {
    timer = realTimers.setTimeout(() => resolve(LATE), ms)
  })
  return Promise.race([work, late]).finally(() => realTimers.clearTimeout(timer))
}

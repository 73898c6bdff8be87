import timers from 'node:timers'

/** A pair of timer functions. `globalThis` is one. */
export interface Timers {
  setTimeout(callback: () => void, ms: number): NodeJS.Timeout
  clearTimeout(timer: NodeJS.Timeout | undefined): void
}

/**
 * For the engine's own pauses, taken when the module loads. A test's fake timers replace the global ones, and a back-off
 * on those would never end. Time limits do follow the global ones, so that a test can make a deadline pass.
 */
export const realTimers: Timers = { setTimeout: timers.setTimeout, clearTimeout: timers.clearTimeout }

export const setImmediate: (callback: () => void) => void = timers.setImmediate

export const nextTick: (callback: () => void) => void = process.nextTick.bind(process)

const IS_DENO = 'deno' in process.versions

/**
 * Deno 2.8 calls a server's handler without waking its event loop. A `nextTick` or `setImmediate` from there, as every
 * scope makes, would wait for whatever event comes next. A timer does wake the loop.
 */
export function wakeEventLoop(): void {
  if (IS_DENO) realTimers.setTimeout(() => {}, 0)
}

/** Resolves after `ms` of real time, whatever fake timers are on, or as soon as `signal` aborts. Never rejects. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return Promise.resolve()
  return new Promise((resolve) => {
    const timer = realTimers.setTimeout(wake, ms)
    signal?.addEventListener('abort', wake)
    function wake(): void {
      realTimers.clearTimeout(timer)
      signal?.removeEventListener('abort', wake)
      resolve()
    }
  })
}

/** Resolves once `work` has settled or `ms` have passed, whichever is first. */
export function waitAtMost(ms: number, work: Promise<unknown>, clock: Timers = globalThis): Promise<void> {
  return new Promise((resolve) => {
    const timer = clock.setTimeout(wake, ms)
    work.then(wake, wake)
    function wake(): void {
      clock.clearTimeout(timer)
      resolve()
    }
  })
}

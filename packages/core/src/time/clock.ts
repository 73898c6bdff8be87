import timers from 'node:timers'

/**
 * The timers of the engine's own waits, taken when the module loads. A test's fake timers replace the global ones, and a
 * back-off on those would never end. A caller's `timeoutMs` does follow the global ones, so a test can make it pass.
 */
export const { setTimeout, clearTimeout, setImmediate } = timers

export const nextTick: (callback: () => void) => void = process.nextTick.bind(process)

/** Resolves after `ms` of real time, whatever fake timers are on, or as soon as `signal` aborts. Never rejects. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return Promise.resolve()
  return new Promise((resolve) => {
    const timer = setTimeout(wake, ms)
    signal?.addEventListener('abort', wake)
    function wake(): void {
      clearTimeout(timer)
      signal?.removeEventListener('abort', wake)
      resolve()
    }
  })
}

/** Resolves once `work` has settled or `ms` have passed, whichever is first. */
export function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, ms)
    work.then(wake, wake)
    function wake(): void {
      clearTimeout(timer)
      resolve()
    }
  })
}

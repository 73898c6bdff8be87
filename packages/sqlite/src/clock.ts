// The driver's waits stand in for those of a server, which a test's fake timers would not stop either. Those replace
// the global timers and the global clock, so the real ones are taken when the module loads.
import { performance } from 'node:perf_hooks'
import timers from 'node:timers'

export const { setTimeout, clearTimeout, setImmediate } = timers

/** Milliseconds of real time. */
export const now: () => number = performance.now.bind(performance)

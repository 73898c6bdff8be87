import type { Context } from 'hono'
import { AsyncSlot, overrideProperty } from 'txscope/http'

/** One run of a handler, as the context's guard knows it. */
export interface GuardedAttempt {
  readonly c: Context
  /** The attempt that it runs within, where a request passes through two scopes. */
  readonly parent: GuardedAttempt | undefined
  /** Whether its response will never be sent. */
  isLost: boolean
}

/** Hears of what is assigned to the context, by anybody but a lost attempt. */
export interface ContextWatcher {
  /** Hono is about to call the error handler. */
  onError(error: Error): void
  /** Returns the response to assign in its place. */
  onResponse(response: Response): Response
}

const SETTERS = ['header', 'status', 'set', 'setLayout', 'setRenderer']
/** These change the context's headers as they make a response. */
const RESPONDERS = ['newResponse', 'body', 'text', 'json', 'html', 'redirect', 'notFound', 'render']

// All attempts write to one context, so only the async context tells a late write from a current one.
const attempts = new AsyncSlot<GuardedAttempt>()

const guarded = new WeakSet<Context>()

export function newAttempt(c: Context): GuardedAttempt {
  const parent = attempts.get()
  return { c, parent: parent?.c === c ? parent : undefined, isLost: false }
}

export function runIn<T>(attempt: GuardedAttempt, fn: () => T): T {
  return attempts.run(attempt, fn)
}

/** Whether the running code belongs to `attempt`. */
export function isIn(attempt: GuardedAttempt | undefined): boolean {
  for (let current = attempts.get(); current; current = current.parent) if (current === attempt) return true
  return false
}

/** Reports assignments to `c.res` and `c.error`, and keeps those of lost attempts out. */
export function watchContext(c: Context, watcher: ContextWatcher): void {
  overrideProperty(c, 'res', (real) => ({
    get: () => (isLate(c) ? new Response() : real.get()),
    set(response) {
      if (!isLate(c)) real.set(response && watcher.onResponse(response as Response))
    },
  }))
  overrideProperty(c, 'error', (real) => ({
    get: () => real.get(),
    set(thrown) {
      if (isLate(c)) return
      real.set(thrown)
      if (thrown) watcher.onError(thrown as Error)
    },
  }))
}

/** From now on, what a lost attempt does to the context is dropped. Until one is lost, a request does not pay for this. */
export function guardContext(c: Context): void {
  if (guarded.has(c)) return
  guarded.add(c)
  for (const name of [...SETTERS, ...RESPONDERS]) {
    const real = Reflect.get(c, name) as (...args: unknown[]) => unknown
    const value = (...args: unknown[]): unknown => {
      if (!isLate(c)) return real.apply(c, args)
      return RESPONDERS.includes(name) ? new Response() : undefined
    }
    Object.defineProperty(c, name, { value, configurable: true, writable: true })
  }
}

function isLate(c: Context): boolean {
  for (let attempt = attempts.get(); attempt?.c === c; attempt = attempt.parent) if (attempt.isLost) return true
  return false
}

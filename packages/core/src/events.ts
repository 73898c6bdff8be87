import { z } from 'zod'
import { check, checkFunction } from './check.js'
import type { ErrorKind } from './classify.js'
import type { Outcome } from './port/index.js'
import type { HookRunner } from './hook-runner.js'
import type { Verdict } from './retry/verdict.js'
import type { Attempt } from './scope/attempt.js'
import type { Call } from './scope/call.js'
import type { Context } from './scope/context.js'

/** Where the time has gone, in milliseconds. */
export interface Durations {
  /** Since the call, with earlier attempts and back-off. */
  readonly totalMs: number
  /** Since this attempt began, with the two waits below. */
  readonly attemptMs: number
  /** This attempt's wait for admission and back-pressure. */
  readonly admissionMs: number
  /** This attempt's wait for a connection. */
  readonly connectionMs: number
}

/** What every event tells of a transaction. */
export interface TransactionEvent {
  readonly name: string
  /** Counted from 1. */
  readonly attempt: number
  readonly durations: Durations
}

/** Each attempt emits `begin`, and then one of `commit`, `rollback` and `unknown`. Inner scopes emit nothing. */
export interface TransactionEvents {
  begin: TransactionEvent
  commit: TransactionEvent
  rollback: TransactionEvent & { readonly cause: unknown; readonly willRetry: boolean }
  /** Follows a `rollback`, before the back-off. `attempt` is the one that failed. */
  retry: TransactionEvent & { readonly cause: unknown; readonly kind: ErrorKind }
  unknown: TransactionEvent & { readonly cause: unknown }
  /** Once for a call that is still open past the listener's threshold. `stack` shows where it began. */
  slow: TransactionEvent & { readonly thresholdMs: number; readonly stack: string }
}

/** Options of a `'slow'` listener. */
export interface SlowOptions {
  /** Default: 1,000. */
  readonly thresholdMs?: number | undefined
}

type EventName = keyof TransactionEvents

interface Subscription {
  readonly listener: (event: never) => unknown
  readonly thresholdMs: number
}

const eventName = z.enum(['begin', 'commit', 'rollback', 'retry', 'unknown', 'slow'])
const slowOptions = z.strictObject({
  thresholdMs: z
    .number()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1_000),
})

/** Tells listeners what transactions do. An event that nobody listens to is not built. */
export class Events {
  readonly #context: Context
  readonly #runner: HookRunner
  readonly #subscriptions = new Map<EventName, Set<Subscription>>()

  constructor(context: Context, runner: HookRunner) {
    this.#context = context
    this.#runner = runner
  }

  on(event: EventName, listener: Subscription['listener'], options?: SlowOptions): () => void {
    check(eventName, event, 'The event name')
    checkFunction(listener, 'txm.on()')
    const subscription = { listener, ...check(slowOptions, options ?? {}, 'options') }
    const subscriptions = this.#subscriptions.get(event) ?? new Set()
    this.#subscriptions.set(event, subscriptions.add(subscription))
    return () => void subscriptions.delete(subscription)
  }

  began(attempt: Attempt): void {
    this.#emit('begin', attempt, {})
  }

  ended(attempt: Attempt, outcome: Outcome, verdict: Verdict): void {
    if (outcome.status === 'committed') return this.#emit('commit', attempt, {})
    const { cause } = outcome
    if (outcome.status === 'unknown') return this.#emit('unknown', attempt, { cause })
    this.#emit('rollback', attempt, { cause, willRetry: verdict.action === 'retry' })
    if (verdict.action !== 'retry') return
    this.#emit('retry', attempt, { cause: verdict.conflict.cause, kind: verdict.conflict.kind })
  }

  /** Starts a timer for each `'slow'` listener, and returns what stops them. */
  watchForSlow(call: Call): (() => void) | undefined {
    const subscriptions = this.#subscriptions.get('slow')
    if (!subscriptions?.size) return undefined
    const site = captureSite()
    const timers = [...subscriptions].map((subscription) => {
      const { thresholdMs } = subscription
      return setTimeout(() => {
        if (!subscriptions.has(subscription) || !call.attempt) return
        this.#tell(subscription, call.attempt, { thresholdMs, stack: callersIn(site) })
      }, thresholdMs).unref()
    })
    return () => timers.forEach(clearTimeout)
  }

  #emit<Name extends EventName>(
    event: Name,
    attempt: Attempt,
    more: Omit<TransactionEvents[Name], keyof TransactionEvent>,
  ): void {
    const subscriptions = this.#subscriptions.get(event)
    if (subscriptions?.size) for (const subscription of [...subscriptions]) this.#tell(subscription, attempt, more)
  }

  #tell({ listener }: Subscription, attempt: Attempt, more: object): void {
    const { name, number, call, startedAt, admissionMs, lease } = attempt
    const now = performance.now()
    const durations = {
      totalMs: now - call.startedAt,
      attemptMs: now - startedAt,
      admissionMs,
      connectionMs: lease.waitedMs,
    }
    const event = { name, attempt: number, durations, ...more }
    this.#context.stepOut(undefined, () => void this.#runner.run(name, 'listener', () => listener(event as never)))
  }
}

/** Deep enough to reach past txscope's own frames. V8 writes the text only if it is read. */
function captureSite(): Error {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = stackTraceLimit + 20
  const site = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return site
}

/** The top frame is in this file, which gives away the core's folder. In a bundle nothing can be left out. */
function callersIn({ stack = '' }: Error): string {
  const frames = stack.split('\n').slice(1)
  const ownFolder = /\((.*[/\\])events\.[jt]s:/.exec(frames[0] ?? '')?.[1]
  return frames.filter((frame) => ownFolder === undefined || !frame.includes(ownFolder)).join('\n')
}

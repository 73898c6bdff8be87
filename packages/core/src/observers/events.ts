import * as z from 'zod/mini'
import { callersAt, captureSite } from '../callers.js'
import { check, checkFunction, MAX_TIMER_MS } from '../check.js'
import type { ErrorKind } from '../classify.js'
import type { Placement } from '../port/index.js'
import type { HookRunner } from './hook-runner.js'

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
export interface TransactionEvent extends Placement {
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
  thresholdMs: z._default(z.number().check(z.gte(0), z.lte(MAX_TIMER_MS)), 1_000),
})

/** Tells listeners what transactions do. Ask `hears` first, so that an event which nobody listens to is not built. */
export class Events {
  readonly #runner: HookRunner
  readonly #outsideScopes: (work: () => void) => void
  readonly #subscriptions = new Map<EventName, Set<Subscription>>()

  constructor(runner: HookRunner, outsideScopes: (work: () => void) => void) {
    this.#runner = runner
    this.#outsideScopes = outsideScopes
  }

  on(event: EventName, listener: Subscription['listener'], options?: SlowOptions): () => void {
    check(eventName, event, 'The event name')
    checkFunction(listener, 'txm.on()')
    const subscription = { listener, ...check(slowOptions, options ?? {}, 'options') }
    const subscriptions = this.#subscriptions.get(event) ?? new Set()
    this.#subscriptions.set(event, subscriptions.add(subscription))
    return () => void subscriptions.delete(subscription)
  }

  hears(event: EventName): boolean {
    return (this.#subscriptions.get(event)?.size ?? 0) > 0
  }

  emit<Name extends EventName>(event: Name, payload: TransactionEvents[Name]): void {
    for (const subscription of [...(this.#subscriptions.get(event) ?? [])]) this.#tell(subscription, payload)
  }

  /** Starts a timer for each `'slow'` listener of a call that began at `startedAt`, and returns what stops them. */
  watchForSlow(startedAt: number, describe: () => TransactionEvent): () => void {
    const subscriptions = this.#subscriptions.get('slow') ?? new Set()
    const site = captureSite()
    const elapsedMs = Math.floor(performance.now() - startedAt)
    const timers = [...subscriptions].map((subscription) => {
      const { thresholdMs } = subscription
      return setTimeout(
        () => {
          if (!subscriptions.has(subscription)) return
          const event: TransactionEvents['slow'] = { ...describe(), thresholdMs, stack: callersAt(site).join('\n') }
          this.#tell(subscription, event)
        },
        Math.max(thresholdMs - elapsedMs, 0),
      ).unref()
    })
    return () => timers.forEach((timer) => clearTimeout(timer))
  }

  /** Each listener gets an event of its own, which it may change. */
  #tell({ listener }: Subscription, payload: TransactionEvent): void {
    const event = { ...payload, durations: { ...payload.durations } }
    this.#outsideScopes(() => void this.#runner.run(event.name, 'listener', () => listener(event as never)))
  }
}

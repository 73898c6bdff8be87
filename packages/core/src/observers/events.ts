import * as z from 'zod/mini'
import { callersAt, captureSite } from '../callers.js'
import { check, checkFunction, MAX_TIMER_MS } from '../check.js'
import type { ErrorKind } from '../classify.js'
import type { Placement } from '../port/index.js'
import type { HookRunner } from './hook-runner.js'

/** How long a transaction has taken so far, in milliseconds. An attempt is one run of the scope's function. */
export interface Durations {
  /** The time since the call, including earlier attempts and the pauses between them. */
  readonly totalMs: number
  /** The time since this attempt began, including `admissionMs` and `connectionMs`. */
  readonly attemptMs: number
  /** How long this attempt waited in this process for its turn behind other scopes. */
  readonly admissionMs: number
  /** How long this attempt waited for a connection. */
  readonly connectionMs: number
}

/** The fields that every event has. */
export interface TransactionEvent extends Placement {
  /** The name of the scope that began the transaction. */
  readonly name: string
  /** Which run of the scope's function this is: 1 for the first, and 2 for the first retry. */
  readonly attempt: number
  /** How long the transaction has taken so far. */
  readonly durations: Durations
}

/**
 * The events of `txm.on`, by name. Each attempt at a transaction emits `begin`, and then one of `commit`, `rollback`
 * and `unknown`. Scopes that join a transaction emit nothing.
 */
export interface TransactionEvents {
  /** An attempt has started. */
  begin: TransactionEvent
  /** The database has confirmed the commit. */
  commit: TransactionEvent
  /** An attempt was rolled back. */
  rollback: TransactionEvent & {
    /** Why the attempt was rolled back. */
    readonly cause: unknown
    /** Whether the scope's function is about to run again. */
    readonly willRetry: boolean
  }
  /** The scope will run again after a pause. This follows a `rollback`, and `attempt` is the one that failed. */
  retry: TransactionEvent & {
    /** The error that led to the retry. */
    readonly cause: unknown
    /** The kind of that error, such as `'deadlock'`. */
    readonly kind: ErrorKind
  }
  /** The attempt may or may not have committed. */
  unknown: TransactionEvent & {
    /** The error that left the outcome unknown. */
    readonly cause: unknown
  }
  /** A call is still running after the listener's `thresholdMs`. It is emitted once for each call. */
  slow: TransactionEvent & {
    /** The listener's threshold, in milliseconds. */
    readonly thresholdMs: number
    /** The stack trace of the place where the call began. */
    readonly stack: string
  }
}

/** Options of a `'slow'` listener. */
export interface SlowOptions {
  /** How many milliseconds a call may run before the listener is told. Default: 1,000. */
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

import { AsyncLocalStorage } from 'node:async_hooks'
import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import type { Attributes, Context, Histogram, Span, Tracer } from '@opentelemetry/api'
import type { ErrorKind, TransactionEvents } from 'txscope'
import type { AttemptInfo, Connection, Interceptor, ManagerEngine, Outcome, ScopeInfo, ScopeRef } from 'txscope/driver'
import { errorAttributes } from './error-attributes.js'
import type { Metrics } from './metrics.js'
import { placementAttributes } from './placement-attributes.js'
import { tracedConnection } from './traced-connection.js'

/** One call of a scope that begins a transaction. */
interface Call {
  readonly name: string
  readonly span: Span
  readonly context: Context
  readonly causes: ErrorKind[]
  /** The attributes under which it was counted as open. It must be subtracted under the same. */
  countedAs?: Attributes
  /** The latest attempt. */
  attempt?: AttemptInfo
  outcome: Outcome['status']
}

/** Turns one manager's scopes into spans and measurements. */
export class Recorder implements Interceptor {
  readonly #engine: ManagerEngine
  readonly #tracer: Tracer
  readonly #metrics: Metrics
  readonly #poolName: string
  /**
   * The current call. OpenTelemetry's context cannot hold it, because an application that wants only metrics sets none
   * up.
   */
  readonly #current = new AsyncLocalStorage<Call | undefined>()
  readonly #calls = new WeakMap<ScopeRef, Call>()
  /** Until the first try to connect has ended: the open calls, which would be counted under the wrong system. */
  #uncounted: Set<Call> | undefined
  #open = 0
  #onStopped: (() => void) | undefined

  constructor(engine: ManagerEngine, tracer: Tracer, metrics: Metrics, poolName: string) {
    this.#engine = engine
    this.#tracer = tracer
    this.#metrics = metrics
    this.#poolName = poolName
    const { dialect } = engine.driver
    if (dialect.product && dialect.product() === undefined) this.#uncounted = new Set()
  }

  /** Read late, because only a connection can tell MariaDB from MySQL. */
  get #common(): Attributes {
    const { dialect, system } = this.#engine.driver
    return { 'db.system.name': dialect.product?.() ?? system, 'db.client.connection.pool.name': this.#poolName }
  }

  scope<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T> {
    // A transaction that begins now must not be taken for the one that it was started from.
    if (this.#onStopped) return scope.role === 'begin' ? this.#current.run(undefined, next) : next()
    return scope.role === 'begin' ? this.#outermost(scope, next) : this.#inner(scope, next)
  }

  async attempt(attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome> {
    const call = this.#current.getStore()
    if (!call) return next()
    this.#calls.set(attempt.scope, call)
    call.attempt = attempt
    const outcome = await next()
    call.outcome = outcome.status
    return outcome
  }

  wait({ name }: AttemptInfo, next: () => Promise<void>): Promise<void> {
    if (this.#onStopped) return next()
    return timed(this.#metrics.admissionWait, () => this.#named(name), next)
  }

  async connect(attempt: AttemptInfo | undefined, next: () => Promise<Connection>): Promise<Connection> {
    const connecting = this.#onStopped ? next() : timed(this.#metrics.connectionWait, () => this.#common, next)
    const connection = await (this.#uncounted ? connecting.finally(() => this.#countWaiting()) : connecting)
    const call = attempt && this.#calls.get(attempt.scope)
    return call ? tracedConnection(connection, (send) => this.#within(call, send)) : connection
  }

  retried(event: TransactionEvents['retry']): void {
    const { name, attempt, kind, cause } = event
    const why = { 'txscope.retry.cause': kind }
    const call = this.#current.getStore()
    if (!call) return
    this.#metrics.retries.add(1, { ...this.#named(name), ...why })
    call.causes.push(kind)
    const where = placementAttributes(event)
    call.span.addEvent('txscope.retry', { 'txscope.attempt': attempt, ...why, ...where, ...this.#describe(cause) })
  }

  /** Starts no more spans, and calls `onStopped` once those of open transactions have ended. */
  stop(onStopped: () => void): void {
    this.#onStopped = () => {
      onStopped()
      this.#current.disable()
    }
    if (this.#open === 0) this.#onStopped()
  }

  async #outermost<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T> {
    const { open, duration } = this.#metrics
    const { name } = scope
    const call: Call = { name, ...this.#startSpan(scope), causes: [], outcome: 'rolled-back' }
    const startedAt = performance.now()
    let failure: Attributes | undefined
    this.#open++
    if (this.#uncounted) this.#uncounted.add(call)
    else this.#count(call)
    try {
      return await this.#within(call, next)
    } catch (error) {
      failure = this.#fail(call.span, error)
      throw error
    } finally {
      const { span, attempt, causes } = call
      const outcome = { 'txscope.outcome': call.outcome }
      duration.record(secondsSince(startedAt), { ...this.#named(name), ...outcome, ...failure }, call.context)
      this.#uncounted?.delete(call)
      if (call.countedAs) open.add(-1, call.countedAs)
      span.setAttributes({ ...this.#common, ...outcome, 'txscope.attempts': attempt?.number ?? 0 })
      span.setAttributes(placementAttributes(attempt?.placement))
      if (causes.length > 0) span.setAttribute('txscope.retry.causes', causes)
      span.end()
      this.#open--
      if (this.#open === 0) this.#onStopped?.()
    }
  }

  #count(call: Call): void {
    call.countedAs = this.#named(call.name)
    this.#metrics.open.add(1, call.countedAs)
  }

  #countWaiting(): void {
    for (const call of this.#uncounted ?? []) this.#count(call)
    this.#uncounted = undefined
  }

  #inner<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T> {
    const parent = this.#engine.router.scope()
    const call = parent && this.#calls.get(parent)
    const run = async (): Promise<T> => {
      // A joined scope has no entry of its own, but runs in the context of its call.
      const attempt = this.#current.getStore()?.attempt
      const { span, context: own } = this.#startSpan(scope)
      try {
        return await context.with(own, next)
      } catch (error) {
        this.#fail(span, error)
        throw error
      } finally {
        span.setAttributes({ ...this.#common, ...placementAttributes(attempt?.placement) }).end()
      }
    }
    return call ? this.#within(call, run) : run()
  }

  /** Work can reach a transaction from another async context, as through the handle of `txm.begin()`. */
  #within<T>(call: Call, work: () => T): T {
    return this.#current.getStore() === call ? work() : this.#current.run(call, () => context.with(call.context, work))
  }

  #startSpan({ name, role, options }: ScopeInfo): { span: Span; context: Context } {
    const attributes = {
      ...this.#named(name),
      'txscope.scope.role': role,
      ...(options.isolation && { 'txscope.isolation': options.isolation }),
      ...(options.readOnly && { 'txscope.read_only': true }),
    }
    // Not CLIENT: the statements beneath it are, and a back end would count each call to the database twice.
    const span = this.#tracer.startSpan(name, { kind: SpanKind.INTERNAL, attributes })
    return { span, context: trace.setSpan(context.active(), span) }
  }

  #fail(span: Span, error: unknown): Attributes {
    const attributes = this.#describe(error)
    span.setAttributes(attributes).setStatus({ code: SpanStatusCode.ERROR })
    return attributes
  }

  #describe(error: unknown): Attributes {
    return errorAttributes(error, this.#engine.driver)
  }

  #named(name: string): Attributes {
    return { ...this.#common, 'txscope.scope.name': name }
  }
}

async function timed<T>(histogram: Histogram, attributes: () => Attributes, work: () => Promise<T>): Promise<T> {
  const startedAt = performance.now()
  try {
    return await work()
  } finally {
    histogram.record(secondsSince(startedAt), attributes())
  }
}

function secondsSince(startedAt: number): number {
  return (performance.now() - startedAt) / 1_000
}

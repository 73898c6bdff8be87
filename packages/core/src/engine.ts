import { Entrance } from './admission/entrance.js'
import { checkFunction } from './check.js'
import { classify, type ErrorKind } from './classify.js'
import { Connections } from './connections.js'
import { sqlOperations } from './sql/sql-operations.js'
import type { Driver, Operations } from './port/index.js'
import { Events } from './events.js'
import { HookRunner } from './hook-runner.js'
import { Interceptors } from './interceptors.js'
import { Lifetime } from './lifetime.js'
import type { CheckedOptions } from './options/check-options.js'
import type { CheckedManagerOptions } from './options/manager-options.js'
import { Context } from './scope/context.js'
import { runScope } from './scope/run-scope.js'
import { ScopeRouter } from './session/scope-router.js'
import { Formats } from './storage/formats.js'
import type { Transaction } from './transaction.js'

/** The parts of one manager, which all of its scopes share. */
export class Engine {
  readonly driver: Driver
  readonly operations: Operations
  readonly defaults: CheckedOptions
  readonly context = new Context()
  readonly interceptors = new Interceptors()
  readonly lifetime = new Lifetime()
  readonly router: ScopeRouter = new ScopeRouter(this)
  readonly connections: Connections
  readonly hookRunner: HookRunner
  readonly events: Events
  readonly formats: Formats
  /** `undefined` with `admission: false`. */
  readonly entrance: Entrance | undefined

  constructor({ driver, defaults, admission, onHookError }: CheckedManagerOptions) {
    this.driver = driver
    this.defaults = defaults
    this.connections = new Connections(driver, this.interceptors)
    this.hookRunner = new HookRunner(onHookError)
    this.events = new Events(this.context, this.hookRunner)
    this.operations = driver.operations?.() ?? sqlOperations(driver.dialect)
    this.formats = new Formats(this.operations)
    this.entrance = admission ? new Entrance(admission.maxWaiting, driver.poolSize) : undefined
  }

  /** Runs `fn` in a scope. Every failure is a rejection. */
  run<T>(options: CheckedOptions, fn: (tx: Transaction) => T, functionName?: string): Promise<Awaited<T>> {
    try {
      return runScope(this, options, fn, functionName)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  afterCommit(fn: () => unknown): void {
    const { scope } = this.context
    if (scope) return scope.attempt.hooks.add('afterCommit', scope, fn)
    checkFunction(fn, 'afterCommit()')
    const running = this.hookRunner.run(undefined, 'afterCommit', fn)
    if (running) void this.lifetime.track(running)
  }

  classify(error: unknown): ErrorKind {
    return classify(error, (layer) => {
      const kind = this.driver.classify(layer)
      return kind && kind !== 'other' ? kind : this.interceptors.classify(layer)
    })
  }
}

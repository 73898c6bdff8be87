import { Admission } from '../admission/admission.js'
import { classify as classifyThrough, type ErrorKind } from '../classify.js'
import { Connections } from '../connection/connections.js'
import { Context } from '../context.js'
import { IdempotencyKeys } from '../idempotency/idempotency-keys.js'
import { Events } from '../observers/events.js'
import { HookRunner } from '../observers/hook-runner.js'
import { Interceptors } from '../observers/interceptors.js'
import { Lifetime } from '../run/lifetime.js'
import { ScopeRunner } from '../run/scope-runner.js'
import { WaitingRoom } from '../run/waiting-room.js'
import { ScopeRouter } from '../session/scope-router.js'
import { sqlOperations } from '../sql/sql-operations.js'
import { Formats } from '../storage/formats.js'
import type { ScopeContext } from '../transaction/scope.js'
import type { CheckedManagerOptions } from './manager-options.js'

/** The parts that a manager's members call. None of them knows this object. */
export interface Engine {
  readonly runner: ScopeRunner
  readonly router: ScopeRouter
  readonly context: ScopeContext
  readonly interceptors: Interceptors
  readonly events: Events
  readonly formats: Formats
  readonly lifetime: Lifetime
  /** `undefined` with `admission: false`. */
  readonly admission: Admission | undefined
  readonly classify: (error: unknown) => ErrorKind
}

/** Builds the parts of one manager, each from those before it. */
export function createEngine(options: CheckedManagerOptions): Engine {
  const { driver, defaults, maxScopes, onHookError } = options
  const operations = driver.operations?.(driver.dialect) ?? sqlOperations(driver.dialect)
  const context: ScopeContext = new Context()
  const interceptors = new Interceptors()
  const hookRunner = new HookRunner(onHookError)
  const events = new Events(hookRunner, (work) => context.stepOut(undefined, work))
  const formats = new Formats(operations)
  const waitingRoom = new WaitingRoom(driver.poolSize)
  const connections = new Connections(driver, interceptors, (time, error) => waitingRoom.shed(time, error))
  const admission = options.admission
    ? new Admission(options.admission.maxWaiting, driver.poolSize, defaults.name)
    : undefined
  const keys = new IdempotencyKeys(driver.keys, formats, connections, defaults.maxResultBytes)
  const lifetime = new Lifetime(maxScopes)
  const router = new ScopeRouter({ context, connections, driver, operations })

  const classify = (error: unknown): ErrorKind =>
    classifyThrough(error, (layer) => {
      const kind = driver.classify(layer)
      return kind && kind !== 'other' ? kind : interceptors.classify(layer)
    })

  const shared = { router, context, interceptors, events, lifetime, admission, classify }
  const runner = new ScopeRunner({
    ...shared,
    driver,
    operations,
    defaults,
    connections,
    keys,
    hookRunner,
    waitingRoom,
  })
  return { ...shared, runner, formats }
}

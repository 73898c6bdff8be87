import { Admission } from '../admission/admission.js'
import { classify as classifyThrough, type ErrorKind } from '../classify.js'
import { Connections } from '../connection/connections.js'
import { Primary } from '../connection/primary.js'
import { Context } from '../context.js'
import { IdempotencyKeys } from '../idempotency/idempotency-keys.js'
import { Events } from '../observers/events.js'
import { HookRunner } from '../observers/hook-runner.js'
import { Interceptors } from '../observers/interceptors.js'
import type { ReplicaMode } from '../options/options.js'
import { readSource } from '../replicas/read-source.js'
import { Replicas } from '../replicas/replicas.js'
import { Lifetime } from '../run/lifetime.js'
import { ScopeRunner } from '../run/scope-runner.js'
import { WaitingRoom } from '../run/waiting-room.js'
import { ScopeRouter } from '../session/scope-router.js'
import { sqlOperations } from '../sql/sql-operations.js'
import { Formats } from '../storage/formats.js'
import { ownTables, type OwnTables } from '../storage/own-tables.js'
import type { Topology } from '../transaction/attempt.js'
import type { ScopeContext } from '../transaction/scope.js'
import type { CheckedManagerOptions } from './manager-options.js'
import { ReloadWatch } from './reload-watch.js'

/** The parts that a manager's members call. None of them knows this object. */
export interface Engine {
  readonly runner: ScopeRunner
  readonly router: ScopeRouter
  /** With no replicas it is `router`. */
  readonly readRouter: ScopeRouter
  readonly context: ScopeContext
  readonly interceptors: Interceptors
  readonly events: Events
  readonly tables: OwnTables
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
  const classify = (error: unknown): ErrorKind =>
    classifyThrough(error, (layer) => {
      const kind = driver.classify(layer)
      return kind && kind !== 'other' ? kind : interceptors.classify(layer)
    })

  const { replication } = driver
  const waitingRoom = new WaitingRoom(driver.poolSize)
  const primary = new Primary(driver, (time, error) => waitingRoom.shed(time, error))
  const connections = new Connections(primary, interceptors, classify)
  const replicas =
    replication && options.replicas.length > 0
      ? new Replicas(options.replicas, replication, primary, classify)
      : undefined
  const topology: Topology = {
    isDemoted: (connection) => primary.isDemoted(connection),
    needsPrimary: (error) => replication?.needsPrimary(error) === true,
  }

  const reloadWatch = new ReloadWatch(driver.address, isInScopeOf(context))
  const routing = { context, driver, operations, onStray: () => reloadWatch.noteStrayStatement() }
  const router = new ScopeRouter({ ...routing, connections })
  const modeHere = (): ReplicaMode | false => context.outside?.replica ?? 'any'
  const reads = replicas && new Connections(readSource(replicas, primary, classify, modeHere), interceptors, classify)
  const readRouter = reads ? new ScopeRouter({ ...routing, connections: reads, isForReads: true }) : router

  const tables = ownTables(driver, options.schema)
  const formats = new Formats(operations)
  const keys = new IdempotencyKeys({ driver, tables, formats, connections, maxResultBytes: defaults.maxResultBytes })
  const admission = options.admission
    ? new Admission(options.admission.maxWaiting, driver.poolSize, defaults.name)
    : undefined
  const lifetime = new Lifetime(maxScopes)

  const shared = { router, context, interceptors, events, tables, lifetime, admission, classify }
  const servers = { primary, replicas, topology, connections, waitingRoom }
  const isCuredByRetry = (error: unknown): boolean => driver.isCuredByRetry?.(error) === true
  const own = { driver, operations, defaults, keys, hookRunner, isCuredByRetry }
  const runner = new ScopeRunner({ ...shared, ...servers, ...own })
  return { ...shared, runner, readRouter, formats }
}

/** A function of its own, so that other managers, which keep the result, keep nothing of this one but its context. */
function isInScopeOf(context: ScopeContext): () => boolean {
  return () => context.scope?.isOpen === true
}

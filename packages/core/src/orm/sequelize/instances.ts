import type { AttemptRef } from '../../driver/index.js'
import { scopeOf } from './managers.js'
import type { Instance } from './shapes.js'

// An instance remembers its values, which of them are saved, and whether it has a row. A rollback does not tell it, so a
// second attempt would skip writes that it takes for done. Its values can be changed in place, unseen, so no snapshot
// would be exact: an attempt that changes an instance which is not its own becomes the last.

/** Stands for an attempt. An instance can live long, and must not keep the attempt itself in memory. */
interface Origin {
  readonly call: symbol | undefined
}

const ORIGIN = Symbol('txscope.origin')
const OUTSIDE: Origin = { call: undefined }

interface Watched extends Instance {
  readonly [ORIGIN]?: Origin
}

type Method = (this: Watched, ...args: unknown[]) => unknown

const origins = new WeakMap<AttemptRef, Origin>()
const calls = new WeakMap<object, symbol>()

/** The ways to change an instance that need not send a statement with it. Any other goes through one that does. */
const GUARDS: readonly (readonly [string, PropertyDescriptor])[] = [
  ['set', guard('set')],
  ['setDataValue', guard('setDataValue')],
  ['save', asyncGuard('save')],
  ['reload', asyncGuard('reload')],
]

/** For an instance that has just been given its first values. */
export function noteConstructed(instance: Watched): void {
  if (!instance[ORIGIN]) watch(instance, currentOrigin(instance.sequelize))
}

/** Call it before an instance changes. It throws the last conflict if the instance is left from a failed attempt. */
export function noteChange(instance: Watched): void {
  // One with no origin was made before the set-up saw its model.
  const origin = instance[ORIGIN] ?? watch(instance, OUTSIDE)
  const scope = scopeOf(instance.sequelize)
  if (!scope?.isOpen) return
  const current = originOf(scope.attemptRef)
  if (origin === current) return
  if (origin.call === current.call) scope.attemptRef.refuseToRepeat()
  scope.forbidRetry()
}

function currentOrigin(sequelize: object): Origin {
  const scope = scopeOf(sequelize)
  return scope ? originOf(scope.attemptRef) : OUTSIDE
}

function originOf(attempt: AttemptRef): Origin {
  const known = origins.get(attempt)
  if (known) return known
  const origin = { call: calls.get(attempt.call) ?? Symbol() }
  calls.set(attempt.call, origin.call)
  origins.set(attempt, origin)
  return origin
}

/** The guards are hidden members of the instance itself, so its class stays as it was written. */
function watch(instance: Watched, origin: Origin): Origin {
  Object.defineProperty(instance, ORIGIN, { value: origin })
  for (const [name, descriptor] of GUARDS) {
    if (!Object.hasOwn(instance, name)) Object.defineProperty(instance, name, descriptor)
  }
  return origin
}

function guard(name: string): PropertyDescriptor {
  function value(this: Watched, ...args: unknown[]): unknown {
    noteChange(this)
    return inherited(this, name).apply(this, args)
  }
  return { value, writable: true, configurable: true }
}

function asyncGuard(name: string): PropertyDescriptor {
  async function value(this: Watched, ...args: unknown[]): Promise<unknown> {
    noteChange(this)
    return await inherited(this, name).apply(this, args)
  }
  return { value, writable: true, configurable: true }
}

function inherited(instance: Watched, name: string): Method {
  return (Object.getPrototypeOf(instance) as Record<string, Method>)[name] as Method
}

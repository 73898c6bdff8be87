import { guardChange, originOf, type Origin } from '../origin.js'
import { scopeOf } from './managers.js'
import type { Instance } from './shapes.js'

const ORIGIN = Symbol('txscope.origin')
const OUTSIDE: Origin = { call: undefined }

interface Watched extends Instance {
  readonly [ORIGIN]?: Origin
}

type Method = (this: Watched, ...args: unknown[]) => unknown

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
  if (scope) guardChange(origin, scope)
}

function currentOrigin(sequelize: object): Origin {
  const scope = scopeOf(sequelize)
  return scope ? originOf(scope) : OUTSIDE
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

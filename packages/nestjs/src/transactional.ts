import { InvalidOptionsError, type ScopeOptions, type TransactionalDecorator } from 'txscope'
import {
  checkInstance,
  checkMethod,
  checkResult,
  refuseRoute,
  responseIndex,
  takesResponse,
  type Method,
} from './check-method.js'
import { findManager, injectContainer, injectManager } from './find-manager.js'
import { OpenScopes } from './open-scopes.js'
import { isRouteResponse, undoOnFailure } from './route-response.js'
import { checkName, DEFAULT_NAME } from './token.js'

/** The options of `@Transactional()`: those of `txm.run`, and which manager to use. */
export interface TransactionalOptions extends ScopeOptions {
  /** The `name` under which the manager was registered with `TxscopeModule`. Default: the manager without a name. */
  readonly manager?: string | undefined
}

/** What the options say for a call. */
interface Choice {
  readonly manager: string
  readonly options: ScopeOptions
}

type Chooser = (instance: unknown, args: unknown[]) => Choice

/**
 * Runs a method in a transaction of the manager that `TxscopeModule` provides. The method must return a promise, and it
 * runs again after a conflict. `options` may be a function of the method's arguments.
 *
 * A call rejects as `txm.run` does. If no manager is provided, it rejects with `InvalidOptionsError` and the method
 * does not run.
 *
 * @throws `InvalidOptionsError` when the class is defined, if the parentheses are missing or the target is not an
 * instance method.
 * @example
 * class Bank {@Transactional({ isolation: 'serializable' })
 *   async transfer(from: number, to: number, amount: number) {}
 * }
 */
export function Transactional(
  options?: TransactionalOptions | ((this: never, ...args: never[]) => TransactionalOptions | undefined),
): TransactionalDecorator
export function Transactional(options?: unknown, ...extra: unknown[]): unknown {
  if (extra.length > 0) {
    throw new InvalidOptionsError('@Transactional needs its parentheses, and takes one object of options.')
  }
  const fixed = typeof options === 'function' ? undefined : toChoice(options)
  const choose: Chooser = (instance, args) => fixed ?? toChoice((options as Method).apply(instance, args))

  return (subject: object, place?: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor): unknown => {
    // A standard decorator sees no class to inject into, so its object's application is looked for at the call.
    if (typeof place === 'object') {
      const name = String(place.name)
      const method = place.kind === 'method' && !place.static ? subject : undefined
      return inScope(checkMethod(method, name), name, choose)
    }
    const name = String(place ?? 'a class')
    const method = checkMethod(typeof subject === 'function' ? undefined : descriptor?.value, name)
    const key = place as string | symbol
    injectManager(subject, fixed?.manager ?? DEFAULT_NAME)
    if (!fixed) injectContainer(subject)
    const checkCall = takesResponse(subject, key) ? () => refuseRoute(subject, key) : undefined
    return { ...descriptor, value: inScope(method, name, choose, checkCall, responseIndex(subject, key)) }
  }
}

/** The manager checks the scope's options. A promise would pass there as an object that has none. */
function toChoice(given: unknown = {}): Choice {
  if (typeof given !== 'object' || given === null || 'then' in given) {
    throw new InvalidOptionsError(
      "@Transactional()'s options must be an object, such as { manager: 'billing' }, or a function that returns one " +
        'and is not async.',
    )
  }
  const { manager, ...options } = given as TransactionalOptions
  return { manager: checkName(manager, '@Transactional(): options.manager'), options }
}

/** `method` with its name, length and metadata, running in a scope. */
function inScope(method: Method, name: string, choose: Chooser, checkCall?: () => void, responseAt?: number): Method {
  async function call(instance: unknown, args: unknown[]): Promise<unknown> {
    const result = await method.apply(instance, args)
    checkResult(result, name)
    return result
  }

  // Not `async`: the caller must get the engine's own promise, which knows whether its failure is reported elsewhere.
  function scoped(this: unknown, ...args: unknown[]): Promise<unknown> {
    try {
      checkCall?.()
      checkInstance(this, name)
      // With the class, because many services have a `create`, and an idempotency key tells operations apart by name.
      const label = `${this.constructor?.name ?? 'Object'}.${name}`
      const choice = choose(this, args)
      const manager = findManager(this, label, choice.manager)
      const response = responseAt === undefined ? undefined : args[responseAt]
      const body = (): Promise<unknown> => {
        const tx = manager.current()
        // The manager reports only the scopes that have a transaction, and a shutdown must wait for the others too.
        if (!tx) return OpenScopes.of(manager).track(call(this, args))
        if (response && isRouteResponse(response)) undoOnFailure(tx, response)
        return call(this, args)
      }
      return manager.run({ ...choice.options, name: choice.options.name ?? label }, body)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  // Nest keeps routes, guards and schedules on the method's function, so those of the decorators below ours must move.
  for (const key of Reflect.getOwnMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), scoped)
  }
  return Object.defineProperties(scoped, { name: { value: name }, length: { value: method.length } })
}

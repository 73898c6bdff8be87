import { Inject, Optional } from '@nestjs/common'
import { ModulesContainer } from '@nestjs/core'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkManager } from './check-manager.js'
import { containersHolding } from './containers.js'
import { checkName, DEFAULT_NAME, getTransactionManagerToken } from './token.js'

/**
 * What Nest injects stays on the instance, and so two applications can share a class. These are properties, not a
 * WeakMap, so that a proxy of the instance has them too.
 */
const managerKey = (name: string): symbol => Symbol.for(`txscope.nestjs.manager.${name}`)
const CONTAINER = Symbol.for('txscope.nestjs.container')

/** Has Nest give the manager to each instance of the class and its subclasses, before anything can depend on them. */
export function injectManager(prototype: object, name: string): void {
  injectIfProvided(prototype, managerKey(name), getTransactionManagerToken(name))
}

/** For a method that names its manager only when it is called. */
export function injectContainer(prototype: object): void {
  injectIfProvided(prototype, CONTAINER, ModulesContainer)
}

/** Optional, so that a test which never calls the method needs no manager, and a call gets an error that has the fix. */
function injectIfProvided(prototype: object, key: symbol, token: string | typeof ModulesContainer): void {
  Inject(token)(prototype, key)
  Optional()(prototype, key)
}

/**
 * Gives a manager to the `@Transactional()` methods of an object that Nest does not manage, such as one that a test
 * makes with `new`, or that a request-scoped factory returns. Returns the same object. Pass `name` if the methods use a
 * named manager.
 *
 * @throws `InvalidOptionsError` if `instance` is not an object, `manager` is not a manager, or `name` is empty.
 * @example
 * const service = bindTransactionManager(new AccountsService(repository), txm)
 */
export function bindTransactionManager<Instance extends object>(
  instance: Instance,
  manager: TransactionManager,
  name?: string,
): Instance {
  if (typeof instance !== 'object' || instance === null) {
    throw new InvalidOptionsError('bindTransactionManager() takes an instance first, and then its manager.')
  }
  const key = managerKey(checkName(name, "bindTransactionManager()'s name"))
  const value = checkManager(manager, "bindTransactionManager()'s second argument")
  return Object.defineProperty(instance, key, { value, writable: true, configurable: true })
}

/** The manager for a call of `method` on `instance`, or an error that says how to supply one. */
export function findManager(instance: object, method: string, name: string): TransactionManager {
  const injected = instance as Record<symbol, unknown>
  const found = injected[managerKey(name)] ?? lookUp(instance, method, name)
  if (found === undefined) throw noManagerError(method, name)
  return checkManager(found, getTransactionManagerToken(name))
}

/** Nest injects nothing into what `useFactory` or `useValue` gives it, so such an object is looked for. */
function lookUp(instance: object, method: string, name: string): unknown {
  const own = (instance as { [CONTAINER]?: ModulesContainer })[CONTAINER]
  const containers = own ? [own] : containersHolding(instance)
  const managers = new Set(containers.map((container) => providedIn(container, name)))
  if (managers.size <= 1) return [...managers][0]
  throw new InvalidOptionsError(
    `${method}() did not run, because its object is a provider of several applications with ` +
      'different managers. Provide it with useClass or useFactory, so that each has its own, or close the others.',
  )
}

function providedIn(container: ModulesContainer, name: string): unknown {
  const token = getTransactionManagerToken(name)
  for (const module of container.values()) {
    const provider = module.providers.get(token)
    if (provider) return provider.instance ?? undefined
  }
  return undefined
}

function noManagerError(method: string, name: string): InvalidOptionsError {
  const [manager, option, argument] =
    name === DEFAULT_NAME ? ['manager', '', ''] : [`manager named '${name}'`, `name: '${name}', `, `, '${name}'`]
  return new InvalidOptionsError(
    `${method}() is @Transactional() but found no ${manager}, so it did not run. ` +
      `Import TxscopeModule.forRoot({ ${option}manager }) in the root module or the testing module. ` +
      `If you made the object with new, call bindTransactionManager(object, manager${argument}). ` +
      'If the call is in its constructor, move it to onModuleInit.',
  )
}

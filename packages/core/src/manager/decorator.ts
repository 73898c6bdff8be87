import { InvalidOptionsError } from '../errors.js'
import type { ScopeRunner } from '../run/scope-runner.js'
import { wrap, type AnyFunction } from './wrap.js'

type AsyncMethod<This, Args extends unknown[]> = (this: This, ...args: Args) => PromiseLike<unknown>

/**
 * A decorator that runs a method in a scope. It works as a standard decorator and with `experimentalDecorators`. The
 * method must return a promise.
 */
export interface TransactionalDecorator {
  /** The form in which a standard decorator is called. */
  <This, Method extends AsyncMethod<This, never>>(method: Method, context: ClassMethodDecoratorContext<This>): Method
  /** The form in which a decorator is called with `experimentalDecorators`. */
  <Method extends AsyncMethod<never, never>>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>
}

/** What reflect-metadata adds to `Reflect`, if the application has loaded it. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[]
  getOwnMetadata(key: unknown, target: object): unknown
  defineMetadata(key: unknown, value: unknown, target: object): void
}

export function transactional(runner: Pick<ScopeRunner, 'run'>, options: unknown): TransactionalDecorator {
  const wrapMethod = (method: unknown, key: unknown): AnyFunction => {
    if (typeof method !== 'function') {
      throw new InvalidOptionsError(
        `@txm.transactional() is for methods, and ${String(key)} is not one. Use txm.wrap().`,
      )
    }
    const scoped = wrap(runner, options, method as AnyFunction, typeof key === 'string' ? key : undefined)
    copyMetadata(method, scoped)
    return scoped
  }
  const decorate = (
    subject: unknown,
    place: DecoratorContext | string | symbol,
    descriptor?: PropertyDescriptor,
  ): unknown =>
    typeof place === 'object'
      ? wrapMethod(place.kind === 'method' ? subject : undefined, place.name)
      : { ...descriptor, value: wrapMethod(descriptor?.value, place ?? 'a class') }
  return decorate as TransactionalDecorator
}

/** NestJS keeps routes and guards on the method's function, so those of the decorators below this one must move. */
function copyMetadata(from: object, to: object): void {
  const metadata = Reflect as unknown as Metadata
  for (const key of metadata.getOwnMetadataKeys?.(from) ?? []) {
    metadata.defineMetadata(key, metadata.getOwnMetadata(key, from), to)
  }
}

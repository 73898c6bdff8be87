import { types } from 'node:util'
import { METHOD_METADATA, RESPONSE_PASSTHROUGH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js'
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js'
import { isObservable } from 'rxjs'
import { InvalidOptionsError, UnsupportedError } from 'txscope'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Refuses what `@Transactional()` cannot stand on. */
export function checkMethod(method: unknown, name: string): Method {
  if (typeof method !== 'function') {
    throw new InvalidOptionsError(
      `@Transactional() is for the methods of an instance, and ${name} is not one. ` +
        'Put it on each method, or inject the manager and use txm.run().',
    )
  }
  if (types.isGeneratorFunction(method)) throw lazyError(name, 'is a generator', 'Collect the values in an array')
  return method as Method
}

/** The manager is found through the method's object. */
export function checkInstance(instance: unknown, name: string): asserts instance is object {
  if (typeof instance === 'object' && instance !== null) return
  throw new InvalidOptionsError(
    `${name}() is @Transactional() and was called without its object, so it has no manager and did not run. ` +
      `Pass (...args) => service.${name}(...args) in place of service.${name}.`,
  )
}

/** Refuses a result whose work would only start after COMMIT. */
export function checkResult(result: unknown, name: string): void {
  if (isObservable(result)) throw lazyError(name, 'returned an Observable', 'Return lastValueFrom() of it')
  if (types.isGeneratorObject(result)) throw lazyError(name, 'returned a generator', 'Collect the values in an array')
}

function lazyError(name: string, fault: string, fix: string): UnsupportedError {
  return new UnsupportedError(
    `${name}() is @Transactional() and ${fault}, whose work would run after the transaction. ` +
      `${fix}, or put @Transactional() on the methods that it calls.`,
  )
}

/** Whether the method has `@Res()` without `passthrough`, or what shares its number, such as GraphQL's `@Parent()`. */
export function takesResponse(prototype: object, key: string | symbol): boolean {
  return (
    responseIndex(prototype, key) !== undefined &&
    !Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, prototype.constructor, key)
  )
}

/** Which of the method's parameters has `@Res()`. */
export function responseIndex({ constructor }: object, key: string | symbol): number | undefined {
  const parameters = (Reflect.getMetadata(ROUTE_ARGS_METADATA, constructor, key) ?? {}) as Record<
    string,
    { index: number }
  >
  return Object.entries(parameters).find(([name]) => name.startsWith(`${RouteParamtypes.RESPONSE}:`))?.[1].index
}

/** For a method that `takesResponse`. It is asked at the call, because the route's decorator may stand above ours. */
export function refuseRoute(prototype: object, key: string | symbol): void {
  if (!Reflect.hasMetadata(METHOD_METADATA, Reflect.get(prototype, key) as object)) return
  throw new UnsupportedError(
    `${String(key)}() is @Transactional() and answers through @Res(), so its answer would leave before COMMIT. ` +
      'Use @Res({ passthrough: true }) and return the body, or put @Transactional() on a service that it calls.',
  )
}

import type { AttemptRef, ScopeRef } from '../driver/index.js'

/** Stands for the attempt that made an ORM's object. The object can live long, and must not keep the attempt in memory. */
export interface Origin {
  /** The same for all attempts of one call, and `undefined` for an object that was made outside any scope. */
  readonly call: symbol | undefined
}

const origins = new WeakMap<AttemptRef, Origin>()
const calls = new WeakMap<object, symbol>()

/** The origin of the objects that are made in `scope`. All scopes of one attempt have the same. */
export function originOf({ attemptRef }: ScopeRef): Origin {
  const known = origins.get(attemptRef)
  if (known) return known
  const origin = { call: calls.get(attemptRef.call) ?? Symbol() }
  calls.set(attemptRef.call, origin.call)
  origins.set(attemptRef, origin)
  return origin
}

/** Whether `origin` is an earlier attempt of the call that `scope` is in. */
export function isEarlierAttempt(origin: Origin | undefined, scope: ScopeRef): boolean {
  const current = originOf(scope)
  return origin !== current && origin?.call === current.call
}

/**
 * Call it before an ORM's object changes in `scope`. Such an object remembers which of its values are saved, and a
 * rollback does not tell it, so a second attempt would skip writes that it takes for done. No snapshot would be exact,
 * because values can be changed in place. So an attempt that changes an object which it did not make is not retried.
 *
 * @throws The earlier attempt's conflict, if that attempt made the object.
 */
export function guardChange(origin: Origin | undefined, scope: ScopeRef): void {
  if (!scope.isOpen || origin === originOf(scope)) return
  if (isEarlierAttempt(origin, scope)) scope.attemptRef.refuseToRepeat()
  scope.forbidRetry()
}

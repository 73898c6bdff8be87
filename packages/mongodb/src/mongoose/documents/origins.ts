import type { AttemptRef, ScopeRef } from 'txscope/driver'

/** Stands for an attempt. A document can live long, and must not keep the attempt itself in memory. */
interface Origin {
  readonly call: symbol
}

/** An object that is not here comes from outside all scopes. */
const origins = new WeakMap<object, Origin>()
const byAttempt = new WeakMap<AttemptRef, Origin>()
const calls = new WeakMap<object, symbol>()

export function noteOrigin(object: object, scope: ScopeRef): void {
  origins.set(object, originOf(scope))
}

/** Whether `object` comes from an earlier attempt of the call that `scope` is in. */
export function isLeftFromFailedAttempt(object: object, scope: ScopeRef): boolean {
  const origin = origins.get(object)
  const current = originOf(scope)
  return origin !== current && origin?.call === current.call
}

/**
 * Call it before a document changes. Its values can also be changed in place, unseen, so no snapshot of it would be
 * exact: an attempt that changes one which is not its own becomes the last. For a document that is left from a failed
 * attempt it is too late for that, and this throws that attempt's conflict.
 */
export function noteChange(document: object, scope: ScopeRef): void {
  if (!scope.isOpen || origins.get(document) === originOf(scope)) return
  if (isLeftFromFailedAttempt(document, scope)) scope.attemptRef.refuseToRepeat()
  scope.forbidRetry()
}

function originOf({ attemptRef }: ScopeRef): Origin {
  const known = byAttempt.get(attemptRef)
  if (known) return known
  const origin = { call: calls.get(attemptRef.call) ?? Symbol() }
  calls.set(attemptRef.call, origin.call)
  byAttempt.set(attemptRef, origin)
  return origin
}

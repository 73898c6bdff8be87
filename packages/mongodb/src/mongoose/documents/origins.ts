import type { ScopeRef } from 'txscope/driver'
import { guardChange, isEarlierAttempt, originOf, type Origin } from 'txscope/orm'

/** The attempt that made each document and query. An object that is not here comes from outside all scopes. */
const origins = new WeakMap<object, Origin>()

export function noteOrigin(object: object, scope: ScopeRef): void {
  origins.set(object, originOf(scope))
}

/** Whether `object` comes from an earlier attempt of the call that `scope` is in. */
export function isLeftFromFailedAttempt(object: object, scope: ScopeRef): boolean {
  return isEarlierAttempt(origins.get(object), scope)
}

/** Call it before a document changes. It throws the last conflict if the document is left from a failed attempt. */
export function noteChange(document: object, scope: ScopeRef): void {
  guardChange(origins.get(document), scope)
}

import type { AttemptInfo } from '../port/index.js'
import type { Scope } from '../transaction/scope.js'

/** Shared by all attempts. An object literal's getters would keep each attempt until the next full garbage collection. */
const LIVE_MEMBERS: PropertyDescriptorMap = {
  ancestors: live((root) => root.ancestors.map(attemptInfo)),
  placement: live((root) => root.attempt.placement),
  isReplay: live((root) => root.attempt.phase === 'preparing'),
  conflict: live((root) => root.conflicts.first),
  canRetry: live((root) => root.conflicts.canRetry),
}

/** An attempt as interceptors see it: the same object each time, and made only for them. */
export function attemptInfo(root: Scope): AttemptInfo {
  if (root.info) return root.info
  const { attempt, conflicts } = root
  const fixed = {
    name: attempt.name,
    number: attempt.number,
    options: attempt.options,
    scope: root,
    requestRetry(cause: unknown): void {
      if (conflicts.canRetry) conflicts.note(cause)
    },
  }
  root.info = Object.defineProperties(fixed, LIVE_MEMBERS) as unknown as AttemptInfo
  return root.info
}

function live(read: (root: Scope) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: AttemptInfo): unknown {
      return read(this.scope as Scope)
    },
  }
}

import type { AttemptInfo } from '../port/index.js'
import type { Scope } from '../transaction/scope.js'

const infos = new WeakMap<Scope, AttemptInfo>()

/** An attempt as interceptors see it: the same object each time, and made only for them. */
export function attemptInfo(root: Scope): AttemptInfo {
  const known = infos.get(root)
  if (known) return known
  const { attempt, conflicts } = root
  const info: AttemptInfo = {
    name: attempt.name,
    number: attempt.number,
    options: attempt.options,
    scope: root,
    get ancestors() {
      return root.ancestors.map(attemptInfo)
    },
    get placement() {
      return attempt.placement
    },
    get isReplay() {
      return attempt.phase === 'preparing'
    },
    get conflict() {
      return conflicts.first
    },
    get canRetry() {
      return conflicts.canRetry
    },
    requestRetry(cause) {
      if (conflicts.canRetry) conflicts.note(cause)
    },
  }
  infos.set(root, info)
  return info
}

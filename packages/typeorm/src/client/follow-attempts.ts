import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { noteStart } from '../entities/age.js'
import { refuseSkippedWrites, undoAttempt } from '../entities/journal.js'

const followed = new WeakSet<object>()

/** An interceptor, since a hook would miss an attempt that never calls TypeORM. One serves all data sources. */
export function followAttempts(txm: TransactionManager): void {
  const engine = engineOf(txm)
  if (followed.has(engine)) return
  followed.add(engine)
  engine.intercept({
    async attempt({ scope: { attemptRef } }, next) {
      noteStart(attemptRef.call)
      const outcome = await next()
      if (outcome.status === 'rolled-back') undoAttempt(attemptRef)
      return outcome
    },
    beforeCommit({ scope, isReplay }) {
      // A replay is meant to write nothing: a duplicate of the call has committed meanwhile.
      if (!isReplay) refuseSkippedWrites(scope.attemptRef)
    },
  })
}

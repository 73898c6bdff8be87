import type { ErrorKind, TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { undoAttempt } from './documents/journal.js'
import type { Base } from './shapes.js'

const followed = new WeakMap<object, Set<Base>>()

/** Gives a manager one interceptor, which serves all its connections. */
export function followManager(txm: TransactionManager, base: Base): void {
  const engine = engineOf(txm)
  if (followed.get(engine)?.add(base)) return
  const bases = new Set([base])
  followed.set(engine, bases)
  engine.intercept({
    async attempt({ scope }, next) {
      const outcome = await next()
      if (outcome.status === 'rolled-back') undoAttempt(scope.attemptRef)
      return outcome
    },
    classify: (error) => classify(error, bases),
  })
}

/** Recognises the two errors of Mongoose's that keep nothing of the driver's own error. */
function classify(error: unknown, bases: Iterable<Base>): ErrorKind | undefined {
  for (const { Error: errors } of bases) {
    if (error instanceof errors.VersionError) return 'version-conflict'
    if (error instanceof errors.MongooseServerSelectionError) return 'connection'
  }
  return undefined
}

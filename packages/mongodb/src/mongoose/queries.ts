import { around } from './around.js'
import { bindings } from './bindings.js'
import { isLeftFromFailedAttempt, noteOrigin } from './documents/origins.js'
import type { Model, Query } from './shapes.js'

/** A model's copy for another collection shares its class of queries. */
const watched = new WeakSet<object>()

/** A query runs only once, so a retry that meets it again gives the conflict, and not Mongoose's complaint about that. */
export function watchQueries(model: Model): void {
  const { prototype } = model.Query
  if (watched.has(prototype)) return
  watched.add(prototype)
  around<Query>(prototype, 'exec', (query, next) => {
    const scope = bindings.get(query.model.db)?.router.scope()
    if (!scope?.isOpen) return next()
    const run = async (): Promise<unknown> => {
      if (isLeftFromFailedAttempt(query, scope)) scope.attemptRef.refuseToRepeat()
      noteOrigin(query, scope)
      return await scope.track(next() as Promise<unknown>)
    }
    return run()
  })
}

import { sleep } from 'txscope/driver'
import { statementOf } from '../work.js'
import type { Binding } from './bindings.js'
import type { Model } from './shapes.js'

/** Enough for a new collection. An index of a large one takes longer, and may be waiting for this very transaction. */
const MAX_WAIT_MS = 5000

/**
 * Makes a model. Mongoose then creates its collection and indexes, which no transaction can do, so that happens outside
 * the scope. The scope's next operations wait for it, or they would conflict with it and miss its unique indexes.
 */
export function initOutside({ txm, router }: Binding, make: () => Model): Model {
  const model = txm.detach(make)
  const { $init: init, schema } = model
  // A discriminator's collection is there already, and the scope may hold locks in it.
  if (init && router.scope()?.isOpen && schema.discriminatorMapping?.isRoot !== false) {
    const wait = statementOf(`init ${model.collection.name}`, { run: () => settledOrLate(init) })
    // If the scope has failed meanwhile, its next operation says so.
    router.execute(wait).catch(() => {})
  }
  return model
}

/** A failure of `init()` is Mongoose's to report. */
function settledOrLate(init: Promise<unknown>): Promise<void> {
  const settled = new AbortController()
  const stop = (): void => settled.abort()
  init.then(stop, stop)
  return sleep(MAX_WAIT_MS, settled.signal)
}

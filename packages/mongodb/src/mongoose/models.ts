import { around } from './around.js'
import { bindings } from './bindings.js'
import { watchDocuments } from './documents/watch-documents.js'
import { initOutside } from './init-outside.js'
import { watchQueries } from './queries.js'
import type { Base, Connection, Model } from './shapes.js'

const followed = new WeakSet<Base | Model>()
const watched = new WeakSet<Model>()

/** Sees each model that an instance of Mongoose makes. Its `model` event would come after `init()` has begun. */
export function followBase(base: Base): void {
  if (followed.has(base)) return
  followed.add(base)
  for (const { models } of base.connections) Object.values(models).forEach(followModel)
  around(base, '_model', (_self, next, [, , , options]) => {
    const connection = (options as { readonly connection?: Connection }).connection ?? base.connections[0]
    return makeModel(connection, next)
  })
}

/** For a model on a scoped connection. */
export function watchModel(model: Model): void {
  followModel(model)
  if (watched.has(model)) return
  watched.add(model)
  watchDocuments(model)
  watchQueries(model)
  around<Model>(model, 'init', (self, next) => {
    const binding = bindings.get(self.db)
    return binding ? binding.txm.detach(next) : next()
  })
}

function makeModel(connection: Connection | undefined, make: () => unknown): Model {
  const binding = connection && bindings.get(connection)
  const model = binding ? initOutside(binding, make as () => Model) : (make() as Model)
  if (binding) watchModel(model)
  else followModel(model)
  return model
}

/** A model on any connection can come to a scoped one, itself or as a copy for another collection. */
function followModel(model: Model): void {
  if (followed.has(model)) return
  followed.add(model)
  around(model, '__subclass', (_self, next, [connection]) => makeModel(connection as Connection, next))
  around<Model>(model, 'useConnection', (self, next) => {
    const result = next()
    if (bindings.has(self.db)) watchModel(self)
    return result
  })
}

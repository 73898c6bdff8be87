import { around } from '../around.js'
import { bindingOf, bindings, type Binding } from '../bindings.js'
import type { Document, Model, Schema } from '../shapes.js'
import { unsavedOf } from './journal.js'
import { noteChange, noteOrigin } from './origins.js'

const watchedChildren = new WeakSet<object>()

/** Follows where a model's documents come from, and what scopes do to them. Middleware would be too late to add. */
export function watchDocuments(model: Model): void {
  const { prototype } = model
  // The constructor calls it before it sets any value.
  around<Document>(prototype, '$__buildDoc', (document, next) => {
    const scope = bindingOf(document)?.router.scope()
    if (scope) noteOrigin(document, scope)
    return next()
  })
  around(prototype, 'markModified', modify)
  watchChildren(model.schema)

  for (const name of ['save', '$save']) {
    around<Document>(prototype, name, (document, next) => write(bindingOf(document), [document], next))
  }
  for (const name of ['bulkSave', 'insertMany']) {
    around<Model>(model, name, (self, next, [given]) => write(bindings.get(self.db), [given].flat(), next))
  }
  around(prototype, '$__reset', forget)
  around<Document>(prototype, '$isDeleted', (document, next, args) => {
    const binding = bindingOf(document)
    const scope = binding?.router.scope()
    if (binding && scope && args.length > 0) unsavedOf(document, scope, binding.txm)
    return next()
  })
}

/** A new subdocument does not tell its parent of a change. */
function watchChildren(schema: Schema): void {
  for (const child of schema.childSchemas) {
    const prototype = child.model?.prototype
    if (!prototype?.$isSubdocument || watchedChildren.has(prototype)) continue
    watchedChildren.add(prototype)
    around(prototype, 'markModified', modify)
    watchChildren(child.schema)
  }
}

function modify(part: Document, next: () => unknown): unknown {
  let document: Document | undefined = part
  while (document?.$isSubdocument) document = document.$parent()
  const scope = document && bindingOf(document)?.router.scope()
  if (document && scope) noteChange(document, scope)
  return next()
}

/** The scope waits for the whole call, so one that nobody awaits is not cut off in its middleware. */
function write(binding: Binding | undefined, given: readonly unknown[], next: () => unknown): unknown {
  const scope = binding?.router.scope()
  if (!binding || !scope?.isOpen) return next()
  const run = async (): Promise<unknown> => {
    for (const document of given.filter(isDocument)) {
      noteChange(document, scope)
      unsavedOf(document, scope, binding.txm).notePaths()
    }
    return await scope.track(Promise.resolve(next()))
  }
  return run()
}

/** Mongoose is about to take the document for saved. By now its middleware and timestamps have had their say. */
function forget(document: Document, next: () => unknown): unknown {
  const binding = bindingOf(document)
  const scope = binding?.router.scope()
  if (binding && scope) {
    const unsaved = unsavedOf(document, scope, binding.txm)
    unsaved.notePaths()
    unsaved.noteArrays()
  }
  return next()
}

/** A nested object has its document's `$__`, and none of its methods. */
function isDocument(value: unknown): value is Document {
  const { $__: state, $getAllSubdocs, $isSubdocument } = (value ?? {}) as Partial<Document>
  return state !== undefined && $getAllSubdocs !== undefined && !$isSubdocument
}

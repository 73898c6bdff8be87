import type { Document, TrackedArray } from '../shapes.js'

/** What a document or subdocument had still to write. */
interface Pending {
  isNew: boolean
  readonly modified: Set<string>
  readonly defaults: Set<string>
}

type Operators = Record<string, unknown>

/**
 * What Mongoose forgets of one document as it saves it, gathered over all its saves in one attempt. Once that is
 * restored, the document keeps its values, and its next save writes all that was rolled back.
 */
export class Unsaved {
  readonly #document: Document
  readonly #version: unknown
  readonly #versionRequest: number | undefined
  readonly #isDeleted: boolean | undefined
  readonly #pending = new Map<Document, Pending>()
  /** For each array's path, the operators of each save that wrote it. */
  readonly #arrays = new Map<string, Set<Operators>>()

  constructor(document: Document) {
    const { versionKey } = document.$__schema.options
    this.#document = document
    this.#version = versionKey ? document.$__getValue(versionKey) : undefined
    this.#versionRequest = document.$__.version
    this.#isDeleted = document.$__.isDeleted
  }

  /** Notes which paths are changed, and which parts of the document are new. */
  notePaths(): void {
    for (const part of [this.#document, ...this.#document.$getAllSubdocs()]) {
      const pending = this.#pending.get(part) ?? { isNew: false, modified: new Set(), defaults: new Set() }
      this.#pending.set(part, pending)
      pending.isNew ||= part.$isNew
      for (const path of pathsOf(part, 'modify')) pending.modified.add(path)
      for (const path of pathsOf(part, 'default')) pending.defaults.add(path)
    }
  }

  /** Call it just before Mongoose drops the arrays' operators, when they change no more. */
  noteArrays(): void {
    for (const { path, value } of this.#document.$__dirty()) {
      if (isTrackedArray(value)) this.#arrays.set(path, (this.#arrays.get(path) ?? new Set()).add(value.$atomics()))
    }
  }

  restore(): void {
    const document = this.#document
    const { versionKey } = document.$__schema.options
    // What the user has done to them since the last save counts too.
    this.noteArrays()
    for (const [path, saves] of this.#arrays) restoreArray(document.$__getValue(path), saves)
    for (const [part, pending] of this.#pending) restorePart(part, pending)
    if (versionKey && document.$__getValue(versionKey) !== this.#version)
      document.$__setValue(versionKey, this.#version)
    document.$__.version ??= this.#versionRequest
    document.$__.isDeleted = this.#isDeleted
    document.$__.savedState = undefined
  }
}

function pathsOf(part: Document, state: 'modify' | 'default'): string[] {
  return Object.keys(part.$__.activePaths.getStatePaths(state))
}

function restorePart(part: Document, { isNew, modified, defaults }: Pending): void {
  const { activePaths } = part.$__
  const changed = new Set([...modified, ...pathsOf(part, 'modify')])
  if (isNew) part.$isNew = true
  for (const path of defaults) activePaths.default(path)
  for (const path of changed) activePaths.modify(path)
}

/** The operators of several saves do not add up to one update. Then the whole array is written, at its version. */
function restoreArray(array: unknown, saves: ReadonlySet<Operators>): void {
  if (!isTrackedArray(array)) return
  const [first, second] = saves
  const restored = first && !second ? revive(first, array) : { $set: array }
  const operators = array.$atomics()
  for (const operator of Object.keys(operators)) delete operators[operator]
  Object.assign(operators, restored)
}

/** A save replaces the subdocuments in a `$push` with copies, which would miss later changes. */
function revive(operators: Operators, array: TrackedArray): Operators {
  const push = operators.$push as { readonly $each: readonly unknown[] } | undefined
  if (!push || !array.isMongooseDocumentArray) return { ...operators }
  const isAtEnd = Object.keys(push).length === 1
  return isAtEnd ? { $push: { $each: [...array].slice(array.length - push.$each.length) } } : { $set: array }
}

function isTrackedArray(value: unknown): value is TrackedArray {
  return Array.isArray(value) && typeof (value as { $atomics?: unknown }).$atomics === 'function'
}

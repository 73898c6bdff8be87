import type { TransactionManager } from 'txscope'
import type { AttemptRef, ScopeRef } from 'txscope/driver'
import type { Document } from '../shapes.js'
import { Unsaved } from './unsaved.js'

/** The documents that one attempt has written. They are held weakly, so a scope that writes many does not keep them. */
interface Journal {
  readonly entries: WeakMap<Document, Unsaved>
  readonly documents: WeakRef<Document>[]
}

const journals = new WeakMap<AttemptRef, Journal>()

/** What to give back to `document` if the attempt of `scope` is rolled back. The first call notes its state. */
export function unsavedOf(document: Document, scope: ScopeRef, txm: TransactionManager): Unsaved {
  const { entries, documents } = journals.get(scope.attemptRef) ?? startJournal(scope.attemptRef, txm)
  const known = entries.get(document)
  if (known) return known
  const unsaved = new Unsaved(document)
  entries.set(document, unsaved)
  documents.push(new WeakRef(document))
  return unsaved
}

/** For an attempt that has been rolled back. A second call does nothing. */
export function undoAttempt(attempt: AttemptRef): void {
  const journal = journals.get(attempt)
  journals.delete(attempt)
  for (const reference of journal?.documents ?? []) {
    const document = reference.deref()
    if (document) journal?.entries.get(document)?.restore()
  }
}

function startJournal(attempt: AttemptRef, txm: TransactionManager): Journal {
  const journal: Journal = { entries: new WeakMap(), documents: [] }
  journals.set(attempt, journal)
  // The manager's interceptor does this ahead of the user's hooks, but misses an attempt that began before the set-up.
  txm.current()?.afterRollback(() => undoAttempt(attempt))
  return journal
}

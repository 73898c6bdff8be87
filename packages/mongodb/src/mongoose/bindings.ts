import type { TransactionManager } from 'txscope'
import type { Router } from 'txscope/driver'
import type { Connection, Document } from './shapes.js'

/** The manager that a connection is on. */
export interface Binding {
  readonly txm: TransactionManager
  readonly router: Router
}

/** Looked up at each call, because a model can move to another connection, and a closed one to another manager. */
export const bindings = new WeakMap<Connection, Binding>()

export function bindingOf(document: Document): Binding | undefined {
  const { db } = document.constructor
  return db && bindings.get(db)
}

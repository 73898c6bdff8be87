import { randomUUID } from 'node:crypto'
import { Turns } from './turns.js'

/** What all drivers on one database object have in common. Other copies of this package read it: change no member. */
export interface SharedState {
  readonly turns: Turns
  readonly id: string
}

/** A reload may keep the database object and load this package anew. With two queues, transactions would mix. */
const STATES = Symbol.for('txscope.sqliteDatabases')

export function sharedStateOf(database: object): SharedState {
  const shared = globalThis as { [STATES]?: WeakMap<object, SharedState> }
  shared[STATES] ??= new WeakMap()
  const state = shared[STATES].get(database) ?? { turns: new Turns(), id: randomUUID() }
  shared[STATES].set(database, state)
  return state
}

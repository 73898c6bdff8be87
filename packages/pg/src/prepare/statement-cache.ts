import { randomUUID } from 'node:crypto'
import type { CommandComplete, Protocol } from '../wire/pg-internals.js'
import { areSteadyTypes } from './may-name.js'
import { named, type Named } from './statement-names.js'

const MAX_STATEMENTS = 200

/** A Parse that has been written, and the statement that was closed to make room for it. */
interface Parsing {
  readonly text: Named
  readonly evicted: string | undefined
}

/** What a name was parsed for. */
interface Parsed {
  readonly text: Named
  readonly lookUp: string
}

/** The named statements that txscope has on one connection. */
export class StatementCache {
  /** Whether the server has bound a statement, and has not finished it. */
  isExecuting = false
  /** The `lookUpOf` the current transaction. */
  lookUp = ''
  /** All names that the server may have, oldest first. One without a value must be parsed again before it is used. */
  readonly #names = new Map<string, Parsed | undefined>()
  readonly #closeLater: (name: string) => void
  #parsing: Parsing[] = []
  /** An empty statement that only this connection has. If it goes missing, a pooler has switched the server connection. */
  readonly #mark = named(`-- ${randomUUID()}`)

  constructor(protocol: Protocol, closeLater: (name: string) => void) {
    const stopExecuting = (): void => {
      this.isExecuting = false
    }
    this.#closeLater = closeLater
    protocol.on('parameterDescription', ({ dataTypeIDs }: { dataTypeIDs: number[] }) => this.#confirm(dataTypeIDs))
    protocol.on('bindComplete', () => {
      this.isExecuting = true
    })
    // The mark is bound and never executed. A Close follows it.
    protocol.on('closeComplete', stopExecuting)
    protocol.on('readyForQuery', stopExecuting)
    // This hears also what others send on the client, between check-outs.
    protocol.on('commandComplete', ({ text }: CommandComplete) => {
      stopExecuting()
      if (text === 'DISCARD ALL' || text.startsWith('DEALLOCATE')) this.distrustAll()
    })
  }

  /** Writes what the server needs before `text` can be bound by its name. Says whether that was nothing. */
  use(text: Named, protocol: Protocol): boolean {
    const parsed = this.#names.get(text.name)
    if (parsed?.text === text && parsed.lookUp === this.lookUp) return true
    if (this.#lacksRoomFor(text.name)) this.#checkMark(protocol)
    this.#parse(text, protocol)
    return false
  }

  /** Call it when a flight has ended, or will not be sent. The server may have skipped what it has not confirmed. */
  settle(): void {
    if (this.#parsing.length === 0) return
    for (const { text, evicted } of this.#parsing) {
      this.#names.set(text.name, undefined)
      if (evicted !== undefined) this.#closeLater(evicted)
    }
    this.#parsing = []
  }

  /** Has each statement parsed again before its next use. */
  distrustAll(): void {
    for (const name of this.#names.keys()) this.#names.set(name, undefined)
  }

  /** Checks for a pooler before an eviction. A Close on the wrong server connection would let statements pile up. */
  #checkMark(protocol: Protocol): void {
    if (this.#names.get(this.#mark.name)) protocol.bind({ statement: this.#mark.name })
    else this.#parse(this.#mark, protocol)
  }

  #parse(text: Named, protocol: Protocol): void {
    const { name, sql } = text
    const evicted = this.#lacksRoomFor(name) ? this.#evict() : undefined
    if (evicted !== undefined) protocol.close({ type: 'S', name: evicted })
    // If the server has any other name already, its connection is shared, and the error says so.
    if (this.#names.has(name)) protocol.close({ type: 'S', name })
    protocol.parse({ name, text: sql })
    protocol.describe({ type: 'S', name })
    this.#names.set(name, { text, lookUp: this.lookUp })
    this.#parsing.push({ text, evicted })
  }

  #lacksRoomFor(name: string): boolean {
    return this.#names.size >= MAX_STATEMENTS && !this.#names.has(name)
  }

  #evict(): string {
    const [first, second] = this.#names.keys()
    const oldest = (first === this.#mark.name ? second : first) as string
    this.#names.delete(oldest)
    return oldest
  }

  #confirm(typeIds: readonly number[]): void {
    const text = this.#parsing.shift()?.text
    if (!text || areSteadyTypes(typeIds)) return
    text.isSteady = false
    this.#names.delete(text.name)
    this.#closeLater(text.name)
  }
}

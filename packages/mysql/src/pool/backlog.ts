import { LimitExceededError } from 'txscope'
import type { BacklogTotal } from '../connection/open-result.js'

/** An event of a query, with its arguments. */
export interface QueryEvent {
  readonly name: 'fields' | 'result'
  readonly details: readonly unknown[]
}

interface Entry {
  readonly event: QueryEvent
  readonly bytes: number
  next: Entry | undefined
}

const MAX_MEGABYTES = 64
/** About what the heap spends on an object, and on a value in it, besides the content. */
const OBJECT_BYTES = 64
const VALUE_BYTES = 16

/** The events that have arrived and that their reader has not yet taken, oldest first. */
export class Backlog {
  #first: Entry | undefined
  #last: Entry | undefined
  readonly #total: BacklogTotal

  constructor(total: BacklogTotal) {
    this.#total = total
  }

  get isEmpty(): boolean {
    return this.#first === undefined
  }

  get isFull(): boolean {
    return this.#total.bytes > MAX_MEGABYTES * 2 ** 20
  }

  push(event: QueryEvent): void {
    const bytes = OBJECT_BYTES + (event.name === 'result' ? sizeOf(event.details[0]) : 0)
    const entry: Entry = { event, bytes, next: undefined }
    if (this.#last) this.#last.next = entry
    else this.#first = entry
    this.#last = entry
    this.#total.bytes += bytes
  }

  shift(): QueryEvent | undefined {
    const entry = this.#first
    if (!entry) return undefined
    this.#first = entry.next
    if (!entry.next) this.#last = undefined
    this.#total.bytes -= entry.bytes
    return entry.event
  }

  clear(): void {
    while (!this.isEmpty) this.shift()
  }
}

export function backlogFullError(): Error {
  return new LimitExceededError(
    'A statement was sent in the scope while a result was still being read. MySQL must send the whole result first, ' +
      `and the scope's unread rows take more than ${MAX_MEGABYTES} MB. Read it in pages, with WHERE id > ? ORDER BY id LIMIT ?.`,
  )
}

function sizeOf(value: unknown, depth = 0): number {
  // One character beyond ASCII can make the engine keep two bytes for each.
  if (typeof value === 'string') return VALUE_BYTES + value.length * (Buffer.byteLength(value) > value.length ? 2 : 1)
  if (typeof value !== 'object' || value === null) return VALUE_BYTES
  if (ArrayBuffer.isView(value)) return OBJECT_BYTES + value.byteLength
  let bytes = OBJECT_BYTES
  for (const part of Object.values(value)) bytes += sizeOf(part, depth + 1)
  // Rows share the names of their columns, but a JSON document has names of its own.
  if (depth > 0 && !Array.isArray(value)) for (const name of Object.keys(value)) bytes += name.length
  return bytes
}

import { MessageBuffer } from './message-buffer.js'
import type { Protocol, ToBind, ToParse } from './pg-internals.js'

/** From its sixth use, the server may run a statement on a generic plan, which pg alone would never cause. */
const MAX_USES_OF_A_PARSE = 5

/** Collects the messages that pg would write, without their Syncs, so that many can leave in one write. */
export class Recorder {
  /** Stands in for the real protocol. */
  readonly protocol: Protocol
  readonly #real: Protocol
  readonly #messages = new MessageBuffer()
  /** The unnamed statement that the messages so far leave on the server. */
  #unnamed: { readonly text: string; uses: number } | undefined
  /** The messages of the latest BEGIN, which most transactions can use again. */
  #lastRun: { readonly text: string; readonly messages: Buffer } | undefined
  /** While this is set, a query binds the statement of that name, and parses none. */
  statementName: string | undefined

  constructor(real: Protocol) {
    this.#real = real
    this.protocol = Object.assign(Object.create(real) as Protocol, {
      stream: { writable: true, write: (message: Buffer) => this.#write(message) },
      sync: () => {},
      query: (text: string) => this.#messages.addQuery(text),
      parse: (statement: ToParse) => this.#parse(statement),
      bind: (binding?: ToBind) => this.#bind(binding),
    })
  }

  /** The size of what has been recorded, and a place for `rewind` to go back to. */
  get bytes(): number {
    return this.#messages.length
  }

  rewind(bytes: number): void {
    this.#messages.truncate(bytes)
    this.#unnamed = undefined
  }

  /** Records a statement that has no parameters, and whose rows nobody reads. */
  run(text: string): void {
    if (this.#lastRun?.text === text) {
      this.#unnamed = undefined
      this.#write(this.#lastRun.messages)
      return
    }
    const { protocol, bytes } = this
    this.#messages.addParse(text)
    protocol.bind()
    protocol.execute()
    this.#unnamed = undefined
    if (bytes === 0) this.#lastRun = { text, messages: this.#messages.copy() }
  }

  /** Records the one Sync that ends a series of extended-protocol messages. */
  sync(): void {
    this.#real.sync.call(this.protocol)
  }

  /** Hands over what has been recorded, and starts afresh. */
  take(): Buffer {
    this.#unnamed = undefined
    return this.#messages.take()
  }

  #write(message: Buffer): boolean {
    this.#messages.add(message)
    return true
  }

  #bind(binding: ToBind | undefined): void {
    if (binding && this.statementName) binding.statement = this.statementName
    this.#messages.addBind(binding ?? {})
  }

  /** A text that is repeated with other values is bound again, which saves the server parsing it. */
  #parse(statement: ToParse): void {
    if (this.statementName) return
    const { name, text, types } = statement
    const unnamed = this.#unnamed
    const isPlain = !name && !Array.isArray(types)
    if (isPlain && unnamed?.text === text && unnamed.uses < MAX_USES_OF_A_PARSE) {
      unnamed.uses++
      return
    }
    this.#unnamed = isPlain ? { text, uses: 1 } : undefined
    if (isPlain) this.#messages.addParse(text)
    else this.#real.parse.call(this.protocol, statement)
  }
}

import type { Protocol } from './pg-internals.js'

/** Collects the messages that pg would write, without their Syncs, so that many can leave in one write. */
export class Recorder {
  /** Stands in for the real protocol. */
  readonly protocol: Protocol
  readonly #real: Protocol
  readonly #messages: Buffer[] = []

  constructor(real: Protocol) {
    this.#real = real
    this.protocol = Object.assign(Object.create(real) as Protocol, {
      stream: { writable: true, write: (message: Buffer) => this.#messages.push(message) },
      sync: () => {},
    })
  }

  /** A place for `rewind` to go back to. */
  get position(): number {
    return this.#messages.length
  }

  rewind(position: number): void {
    this.#messages.length = position
  }

  /** Records the one Sync that ends a series of extended-protocol messages. */
  sync(): void {
    this.#real.sync.call(this.protocol)
  }

  /** Hands over what has been recorded, and starts afresh. */
  take(): Buffer {
    const messages = this.#messages
    const bytes = messages.length === 1 ? messages.pop()! : Buffer.concat(messages)
    messages.length = 0
    return bytes
  }
}

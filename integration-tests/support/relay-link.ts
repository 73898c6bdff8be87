import type { Socket } from 'node:net'

/** What befalls a flight: `before` the server gets it, or `after` the server has begun to answer it. */
export interface Fault {
  when: 'before' | 'after'
  effect: 'cut' | 'silence'
  struck(): void
}

/** One of the client's turns to speak on a connection. */
export interface Flight {
  chunks: Buffer[]
  fault: Fault | undefined
}

export interface LinkOwner {
  readonly latencyMs: number
  beginFlight(): Flight
}

/** One client's connection through a relay. */
export class RelayLink {
  silent = false
  readonly #client: Socket
  readonly #server: Socket
  readonly #owner: LinkOwner
  #unanswered: Flight | undefined
  #toServer: Promise<void> = Promise.resolve()

  constructor(client: Socket, server: Socket, owner: LinkOwner, onClosed: () => void) {
    this.#client = client
    this.#server = server
    this.#owner = owner
    client.on('data', (chunk) => this.#fromClient(chunk))
    server.on('data', (chunk) => this.#fromServer(chunk))
    for (const event of ['end', 'close']) client.on(event, () => this.#sendLater(() => server.end()))
    server.on('close', () => this.silent || client.end())
    for (const socket of [client, server]) {
      socket.setNoDelay(true)
      socket.on('error', () => {}) // 'close' follows.
      socket.on('close', () => client.closed && server.closed && onClosed())
    }
  }

  cut(): void {
    this.#client.destroy()
    this.#server.destroy()
  }

  #fromClient(chunk: Buffer): void {
    if (this.silent) return
    const flight = (this.#unanswered ??= this.#owner.beginFlight())
    flight.chunks.push(chunk)
    if (flight.fault?.when === 'before') this.#strike(flight.fault)
    else this.#sendLater(() => this.#server.write(chunk))
  }

  #fromServer(chunk: Buffer): void {
    if (this.silent) return
    const fault = this.#unanswered?.fault
    this.#unanswered = undefined
    if (fault) this.#strike(fault)
    else this.#client.write(chunk)
  }

  #strike(fault: Fault): void {
    if (fault.effect === 'cut') this.cut()
    else this.silent = true
    fault.struck()
  }

  /** Keeps the order of what the client did, even if the latency changes in between. */
  #sendLater(send: () => void): void {
    const { latencyMs } = this.#owner
    const due = latencyMs > 0 ? new Promise((resolve) => setTimeout(resolve, latencyMs)) : undefined
    this.#toServer = Promise.all([this.#toServer, due]).then(() => {
      if (!this.silent) send()
    })
  }
}

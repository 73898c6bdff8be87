import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net'
import { RelayLink, type Fault, type Flight } from './relay-link.js'

/** Starts a TCP relay on loopback in front of the server that `targetUrl` names. It knows no protocol. */
export async function startRelay(targetUrl: string): Promise<Relay> {
  const listener = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1')
  await once(listener, 'listening')
  return new Relay(listener, targetUrl)
}

/**
 * Counts round trips and breaks connections. A flight is all that a client sends before the server next speaks.
 * Flights are numbered from 1 across connections, and logging in counts too: warm the pool, then `resetFlights()`.
 */
export class Relay {
  /** The target's URL with the relay's address. */
  readonly url: string
  readonly port: number
  /** Added to each round trip. It also keeps a quick answer from splitting a flight of several writes in two. */
  latencyMs = 0
  readonly #listener: Server
  readonly #links = new Set<RelayLink>()
  readonly #faults = new Map<number, Fault>()
  #flights: Flight[] = []
  #target: URL
  #silent = false

  constructor(listener: Server, targetUrl: string) {
    this.port = (listener.address() as AddressInfo).port
    this.url = Object.assign(new URL(targetUrl), { host: `127.0.0.1:${this.port}` }).href
    this.#target = new URL(targetUrl)
    this.#listener = listener.on('connection', (client) => this.#accept(client))
  }

  /** How many flights there have been since `resetFlights()`. */
  get flights(): number {
    return this.#flights.length
  }

  /** The bytes of each of those flights, as Latin-1 text. */
  get sent(): string[] {
    return this.#flights.map(({ chunks }) => Buffer.concat(chunks).toString('latin1'))
  }

  /** Counts from zero again, and forgets the faults that have not struck. */
  resetFlights(): void {
    this.#flights = []
    this.#faults.clear()
  }

  /** Closes the flight's connection before the server gets the flight. Resolves when that has happened. */
  cutBefore(flight: number): Promise<void> {
    return this.#plan(flight, 'before', 'cut')
  }

  /** Lets the server get the flight, and closes the connection in place of passing on the answer. */
  cutAfter(flight: number): Promise<void> {
    return this.#plan(flight, 'after', 'cut')
  }

  /** Like `cutBefore`, but the connection stays open and carries nothing more, not even a close. */
  silenceBefore(flight: number): Promise<void> {
    return this.#plan(flight, 'before', 'silence')
  }

  /** Like `cutAfter`, but the connection stays open and carries nothing more, not even a close. */
  silenceAfter(flight: number): Promise<void> {
    return this.#plan(flight, 'after', 'silence')
  }

  /** Closes every open connection. */
  cut(): void {
    for (const link of this.#links) link.cut()
  }

  /** Silences every connection, and new ones too until `restore()`. */
  silence(): void {
    this.#silent = true
    for (const link of this.#links) link.silent = true
  }

  /** Closes the silent connections, which have lost bytes, and lets new ones through. */
  restore(): void {
    this.#silent = false
    for (const link of this.#links) if (link.silent) link.cut()
  }

  /** Sends new connections to another server. Open ones stay where they are. */
  pointAt(targetUrl: string): void {
    this.#target = new URL(targetUrl)
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#listener.close(resolve))
    this.cut()
    await closed
  }

  /** For the relay's links. */
  beginFlight(): Flight {
    const flight = { chunks: [], fault: this.#faults.get(this.flights + 1) }
    this.#flights.push(flight)
    return flight
  }

  #plan(flight: number, when: Fault['when'], effect: Fault['effect']): Promise<void> {
    return new Promise((struck) => this.#faults.set(flight, { when, effect, struck }))
  }

  #accept(client: Socket): void {
    const server = connect(Number(this.#target.port || 5432), this.#target.hostname)
    const link: RelayLink = new RelayLink(client, server, this, () => this.#links.delete(link))
    link.silent = this.#silent
    this.#links.add(link)
  }
}

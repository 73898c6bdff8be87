import type { Exchange } from './exchange.js'
import type { Client, CommandComplete, Protocol, QueryCallback, QueryClass, Submittable } from './pg-internals.js'

/** Whoever sent a carrier. */
export interface Sender {
  readonly client: Client
  /** The exchange that is under way. Messages for an earlier one are dropped. */
  readonly exchange: Exchange | undefined
  handleError(exchange: Exchange, error: unknown): void
  finish(): void
}

/** Takes an exchange through `client.query`, where instrumentation and `query_timeout` apply. */
export type CarrierClass = new (sender: Sender, exchange: Exchange) => Submittable

const carriers = new WeakMap<QueryClass, CarrierClass>()

/** A client with `pipeline: true` takes only instances of its own `Query`, so each copy of pg gets its own subclass. */
export function carrierClass(Query: QueryClass): CarrierClass {
  let Carrier = carriers.get(Query)
  if (!Carrier) {
    Carrier = defineCarrier(Query)
    carriers.set(Query, Carrier)
  }
  return Carrier
}

function defineCarrier(Query: QueryClass): CarrierClass {
  class Carrier implements Submittable {
    text: string
    readonly values: readonly unknown[] | undefined
    /** Never undefined: OpenTelemetry's SQL commenter replaces a query that has no name with a plain copy. */
    name: string
    readonly query_timeout: number | undefined
    callback: QueryCallback | undefined
    readonly #sender: Sender
    readonly #exchange: Exchange

    constructor(sender: Sender, exchange: Exchange) {
      this.text = exchange.text
      this.values = exchange.values
      this.#sender = sender
      this.#exchange = exchange
      this.name = exchange.name
      this.query_timeout = exchange.timeoutMs
    }

    get #live(): Exchange | undefined {
      return this.#sender.exchange === this.#exchange ? this.#exchange : undefined
    }

    submit(): Error | null {
      const exchange = this.#live
      if (!exchange) return new Error('The statement was given up before it was sent.')
      const error = exchange.submit(this.#sender.client)
      exchange.sent = !error
      this.name = exchange.name
      this.text = exchange.text
      return error
    }

    handleRowDescription(message: unknown): void {
      this.#live?.reader?.handleRowDescription?.(message)
    }

    handleDataRow(message: unknown): void {
      this.#live?.reader?.handleDataRow?.(message)
    }

    handlePortalSuspended(protocol: Protocol): void {
      this.#live?.reader?.handlePortalSuspended?.(protocol)
    }

    handleCopyData(message: unknown, protocol: Protocol): void {
      this.#live?.reader?.handleCopyData?.(message, protocol)
    }

    handleEmptyQuery(protocol: Protocol): void {
      this.#live?.handleEmptyQuery(protocol)
    }

    handleCopyInResponse(protocol: Protocol): void {
      this.#live?.handleCopyInResponse(protocol)
    }

    handleCommandComplete(message: CommandComplete, protocol: Protocol): void {
      this.#live?.handleCommandComplete(message, protocol)
      this.name = this.#exchange.name
    }

    handleError(error: unknown): void {
      if (this.#live) this.#sender.handleError(this.#exchange, error)
    }

    handleReadyForQuery(): void {
      if (this.#live) this.#sender.finish()
    }
  }
  // Not `extends`: pg's constructor would make an emitter and a result, and a carrier needs neither.
  Object.setPrototypeOf(Carrier.prototype, Query.prototype as object)
  return Carrier
}

import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { HeldResponse } from '../stored-response.js'

/** Puts a framework's own state back as it was before the first attempt, which is the first run of the handler. */
export interface Checkpoint {
  /** Called before a retry. txscope itself restores `request.body` and the properties that the attempt set. */
  restoreRequest?(): void
  /** Called when an attempt's response is thrown away. txscope itself restores the status and headers of `res`. */
  restoreResponse?(): void
}

/** One request and its response, as an adapter describes them to `runRequest`. */
export interface Exchange<Request> {
  /** The framework's request, which option functions are given. */
  readonly request: Request
  /** Node's own request. */
  readonly req: IncomingMessage
  /** Node's own response. What the handler writes to it is held back until the transaction has ended. */
  readonly res: ServerResponse
  /** The URL as the client sent it. */
  readonly url: string
  /** The route's pattern, such as `/accounts/:id`, if it is known before the handler runs. */
  readonly route?: string | undefined
  /**
   * What was parsed from the body and put elsewhere than `request.body`, such as files. A repeat with the same
   * `Idempotency-Key` is compared by it too.
   */
  readonly uploads?: unknown
  /**
   * What chose the route besides the method and URL, such as an API version. A repeat with the same `Idempotency-Key`
   * is compared by it too.
   */
  readonly variant?: unknown
  /** Aborts when the framework gives up on the request, as at a timeout of its own. */
  readonly signal?: AbortSignal | undefined

  /** The response's headers so far, for a framework that keeps some of them outside `res`. */
  headers?(): OutgoingHttpHeaders
  /**
   * Returns a label for how the handler answered, if the framework sends text, bytes and streams differently. `send`
   * gets it back as `response.form`, also on a replay.
   */
  form?(): string | undefined
  /**
   * Removes a header that was set before the transaction from a replayed response. It is needed if the framework keeps
   * some headers outside `res`.
   */
  removeHeader?(name: string): void
  /**
   * Called when code outside the transaction, such as a timeout middleware, takes the response over. From then on no
   * output is held back. If `keepsHead` is `false`, the checkpoint has been restored.
   */
  standAside?(keepsHead: boolean): void
  /** Saves the framework's state, so that a retry can restore it. It is called once, before the first attempt. */
  checkpoint?(): Checkpoint
  /** Starts the handler inside the transaction, once for each attempt. A promise that it returns is awaited. */
  handle(attempt: ExchangeAttempt): unknown
  /**
   * Runs the handler without a transaction. It is called in place of `handle` when the options function returns
   * `false`.
   */
  handleWithoutScope(): unknown
  /** Sends a final response the framework's way. Without it, or if it returns `false`, the response goes to `res`. */
  send?(response: HeldResponse, origin: 'handler' | 'replay'): boolean
}

/**
 * One run of a request's handler. It ends once the response has ended or the handler has failed, and every promise that
 * `run` was given has settled.
 */
export interface ExchangeAttempt {
  /** Whether this attempt can still write a response. */
  readonly isOpen: boolean
  /** Whether the response may leave before COMMIT. */
  readonly mayStream: boolean
  /** Aborts when this attempt's response is thrown away. */
  readonly discarded: AbortSignal

  /**
   * Calls `fn` in the attempt's async context, and waits for the promise that it may return. A throw or rejection goes
   * to `onError`, which is `fail` unless given.
   */
  run(fn: () => unknown, onError?: (error: unknown) => void): void
  /**
   * Calls `fn` in the transaction's async context, without waiting for it. Its queries fail once the transaction has
   * ended.
   */
  inScope<T>(fn: () => T): T
  /** Calls `fn` in the async context from before the scope. */
  outside<T>(fn: () => T): T
  /** Rolls back with `error` once the handler has settled. Returns whether this was the attempt's first failure. */
  fail(error: unknown): boolean
  /** Gives up the request with `error` at once, and does not retry. */
  abort(error: unknown): void
  /**
   * For an answer that comes from outside the scope, as a timeout's does. If `status` does not commit and COMMIT has not
   * been sent, this rolls back at once, leaves the response to the caller and returns `true`.
   */
  giveWay(status: number): boolean
  /** Makes this attempt the last, so that a conflict is reported and not retried. */
  forbidRetry(): void
}

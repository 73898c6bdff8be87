import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { HeldResponse } from '../stored-response.js'

/** The framework's own state at one moment. */
export interface Checkpoint {
  /** Called before a retry. `body` and the properties that the attempt set are seen to already. */
  restoreRequest?(): void
  /** Called when an attempt's response is thrown away. Node's own status and headers are seen to already. */
  restoreResponse?(): void
}

/** One request and its response, as an adapter describes them to `runRequest`. */
export interface Exchange<Request> {
  /** The framework's request, which option functions are given. */
  readonly request: Request
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** The URL as the client sent it. */
  readonly url: string
  /** The route's pattern, such as `/accounts/:id`, if it is known before the handler runs. */
  readonly route?: string | undefined
  /** What was parsed from the body into other places than `request.body`. It is part of the request's identity. */
  readonly uploads?: unknown
  /** What chose the route besides the method and URL, such as an API version. It is part of the request's identity. */
  readonly variant?: unknown
  /** Aborts when the framework gives up on the request, as at a timeout of its own. */
  readonly signal?: AbortSignal | undefined

  /** The response's headers so far, for a framework that keeps some of them outside `res`. */
  headers?(): OutgoingHttpHeaders
  /** How the handler answered, for a framework that sends text, bytes and streams differently. A replay gets it back. */
  form?(): string | undefined
  /** Takes a header from before the scope off a replay, for a framework that keeps some of them outside `res`. */
  removeHeader?(name: string): void
  /**
   * Called when an answer from outside the scope takes the response over. From then on nothing is held. Without
   * `keepsHead`, the checkpoint has been restored.
   */
  standAside?(keepsHead: boolean): void
  /** Called once, before the first attempt. */
  checkpoint?(): Checkpoint
  /** Starts the handler in the attempt's scope. What it returns is treated as by `attempt.run`. */
  handle(attempt: ExchangeAttempt): unknown
  /** Called in place of a scope when the options say `false`. */
  handleWithoutScope(): unknown
  /** Sends a final response the framework's way. Without it, or if it returns `false`, the response goes to `res`. */
  send?(response: HeldResponse, origin: 'handler' | 'replay'): boolean
}

/** One run of the handler. It ends when the response has ended or it has failed, and all that `run` saw has settled. */
export interface ExchangeAttempt {
  /** Whether it still takes a response. */
  readonly isOpen: boolean
  /** Whether the response may leave before COMMIT. */
  readonly mayStream: boolean
  /** Aborts when its response is thrown away. */
  readonly discarded: AbortSignal

  /**
   * Calls `fn` in the attempt's async context, and waits for the promise that it may return. A throw or rejection goes
   * to `onError`, which is `fail` unless given.
   */
  run(fn: () => unknown, onError?: (error: unknown) => void): void
  /** Calls `fn` in the scope's async context alone. Once the scope has ended, its statements are refused there. */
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
  /** Makes this attempt the last. */
  forbidRetry(): void
}

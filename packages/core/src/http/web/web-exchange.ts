import type { HttpError } from '../http-error.js'

/** One web `Request` and its handler, as an adapter describes them to `runWebRequest`. */
export interface WebExchange<Context> {
  /**
   * The value that option functions are given. A nested `runWebRequest` with the same context joins the transaction.
   */
  readonly context: Context
  /** The request itself. */
  readonly request: Request
  /** The route's pattern, such as `/accounts/:id`, if it is known before the handler runs. */
  readonly route?: string | undefined
  /** Set it to `false` if the handler can run only once. The body is then not kept for a retry. Default: `true`. */
  readonly canRetry?: boolean | undefined

  /** Returns the body of a request that was read before the transaction, if the framework still has it. */
  cachedContent?(): Promise<{ readonly bytes: ArrayBuffer; readonly type: string } | undefined>
  /**
   * Called first, for a framework whose middleware can answer while the handler runs, as a timeout does. Call `giveWay`
   * with the status of such an answer. If that status does not commit, it rolls back and returns `true`.
   */
  watch?(giveWay: (status: number) => boolean): void
  /** The response's headers from before the scope, for a framework whose middleware can set them so early. */
  headersBefore?(): Iterable<readonly [string, string]>
  /** Runs the handler, once for each attempt and in its scope. It must give a `Response`. */
  handle(attempt: WebAttempt): unknown
  /** Called in the scope, with the response that will be sent if the attempt turns out to be the last. */
  hold?(response: Response): void
}

/** One run of the handler. */
export interface WebAttempt {
  /** Makes this attempt the last, so that a conflict is reported and not retried. */
  forbidRetry(): void
}

/**
 * How a request has ended. `kind` is one of these:
 *
 * - `'answered'`: send the handler's `response`.
 * - `'replayed'`: send the `response` that was stored under the request's `Idempotency-Key`.
 * - `'failed'`: txscope or the database failed or refused the request. Answer with `error`.
 * - `'thrown'`: the application threw `error`, which the framework should handle. It committed only if `commitOn` said
 *   so.
 * - `'abandoned'`: nobody waits for an answer any more.
 * - `'unscoped'`: the options function returned `false`. The handler has not run, so call it yourself.
 */
export type WebOutcome =
  /** The handler's response, or the one that a key had stored. */
  | { readonly kind: 'answered' | 'replayed'; readonly response: Response }
  /** txscope or the database has failed or refused the request. */
  | { readonly kind: 'failed'; readonly error: HttpError }
  /** The application's own error, which is the framework's to deal with. Only `commitOn` commits it. */
  | { readonly kind: 'thrown'; readonly error: unknown; readonly isCommitted: boolean }
  /** Nobody waits for an answer any more. */
  | { readonly kind: 'abandoned' }
  /** The options said `false`, and the handler has not run. */
  | { readonly kind: 'unscoped' }

import type { HttpError } from '../http-error.js'

/** One web `Request` and its handler, as an adapter describes them to `runWebRequest`. */
export interface WebExchange<Context> {
  /** What option functions are given. A scope within another joins it if both have the same one. */
  readonly context: Context
  readonly request: Request
  /** The route's pattern, such as `/accounts/:id`, if it is known before the handler runs. */
  readonly route?: string | undefined
  /** `false` if the handler can run only once, so that the body need not be kept for it. */
  readonly canRetry?: boolean | undefined

  /** The content of a request whose body was read before the scope, if the framework still has it. */
  cachedContent?(): Promise<{ readonly bytes: ArrayBuffer; readonly type: string } | undefined>
  /**
   * Called first, for a framework whose middleware can answer while the handler runs, as a timeout does. If that answer's
   * status does not commit, `giveWay` ends the scope and returns `true`.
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
  /** Makes this attempt the last. */
  forbidRetry(): void
}

/** How a request has ended. */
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

import type { SentContent } from './content-watch.js'
import type { Fingerprint } from './fingerprint.js'

/** All that the policy knows of a request, whichever objects it came in. */
export interface RequestFacts<Request> {
  /** The framework's request, which option functions are given. */
  readonly request: Request
  readonly method: string
  /** The route's pattern, if it is known before the handler runs. */
  readonly route: string | undefined
  /** What chose the route besides the method and URL. */
  readonly variant?: unknown
  /** The `Idempotency-Key` header. */
  readonly keyHeader: string | undefined
  /** The path and query. */
  url(): string
  /** Called once, before the handler runs, and only for a request that has a key in its header. */
  content(): RequestContent
}

/** What can be seen of a request's content. */
export interface RequestContent {
  /** What it was parsed into. */
  readonly body: unknown
  /** What was parsed from it into other places. */
  readonly uploads?: unknown
  /** Reads the part that was still a stream to its end, and resolves to that part's digest. */
  readonly digestRest?: (() => Promise<string>) | undefined
  /** `undefined` unless the bytes were watched, and all of them have arrived. */
  sent(): SentContent | undefined
  /** Whether `parsed`, which is of `body` and `uploads`, and `digestRest` together miss nothing. */
  judge(parsed: Fingerprint): (isWatched: boolean) => boolean
}

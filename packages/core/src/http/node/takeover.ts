import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { sendResponse, setHeaders, takeResponse } from './held-response.js'
import type { RequestAttempt } from './request-attempt.js'
import { givesUp } from '../statuses.js'

type Attempt = Pick<RequestAttempt, 'buffer' | 'isOpen' | 'canBeStopped' | 'discard'>

/** Lets an answer that does not commit, such as a timeout's, leave while the handler still runs. */
export class Takeover {
  readonly #res: ServerResponse
  readonly #commitWhen: (status: number) => boolean
  readonly #handOver: (keepsHead: boolean) => void

  /**
   * `handOver` releases the response and ends the scope at once. With `keepsHead` the answer may be the handler's own
   * refusal, so its headers and session stay.
   */
  constructor(res: ServerResponse, commitWhen: (status: number) => boolean, handOver: (keepsHead: boolean) => void) {
    this.#res = res
    this.#commitWhen = commitWhen
    this.#handOver = handOver
  }

  /** For an answer that is still to be written. Returns whether the response is now the caller's. */
  beforeAnswer(attempt: Attempt, status: number): boolean {
    if (!this.#yieldsTo(attempt, status)) return false
    const res = this.#res
    const { statusCode } = res
    const isBlank = attempt.isOpen && attempt.buffer.progress === 'blank'
    const kept = this.#headersNamed(isBlank ? [...attempt.buffer.outsideHeaders] : [])
    this.#handOver(isBlank && !givesUp(status))
    attempt.discard()
    if (isBlank) res.statusCode = statusCode
    setHeaders(res, kept)
    return true
  }

  /** For an answer that is whole, in the attempt's buffer. Returns whether it has been sent. */
  withAnswer(attempt: Attempt): boolean {
    const res = this.#res
    if (!this.#yieldsTo(attempt, res.statusCode)) return false
    const { buffer } = attempt
    const keepsHead = !givesUp(res.statusCode)
    const response = takeResponse(res, buffer)
    // The handler's cookies and Location speak of work that is not saved. A content type, frameworks leave as they find it.
    const isForeign = buffer.isEndedFromOutside && !keepsHead
    const headers = isForeign ? this.#headersNamed([...buffer.outsideHeaders, 'content-type']) : response.headers
    this.#handOver(keepsHead)
    attempt.discard()
    sendResponse(res, { ...response, headers })
    return true
  }

  #yieldsTo(attempt: Attempt, status: number): boolean {
    return attempt.canBeStopped && !this.#commitWhen(status)
  }

  #headersNamed(names: readonly string[]): OutgoingHttpHeaders {
    return Object.fromEntries(names.map((name) => [name, this.#res.getHeader(name)]))
  }
}

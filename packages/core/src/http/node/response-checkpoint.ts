import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'

/** Node's response as it was before the first attempt. */
export class ResponseCheckpoint {
  readonly #res: ServerResponse
  readonly #status: number
  readonly #statusMessage: string | undefined
  readonly #headers: OutgoingHttpHeaders
  readonly #methods: Map<string, unknown>

  constructor(res: ServerResponse) {
    this.#res = res
    this.#status = res.statusCode
    // HTTP/2 has no status message, and warns whoever asks for one.
    this.#statusMessage = res.req.httpVersionMajor < 2 ? res.statusMessage : undefined
    this.#headers = copyHeaders(res.getHeaders())
    this.#methods = ownMethods(res)
  }

  restoreHead(): void {
    const res = this.#res
    res.statusCode = this.#status
    if (res.req.httpVersionMajor < 2) res.statusMessage = this.#statusMessage as string
    for (const name of res.getHeaderNames()) if (!(name in this.#headers)) res.removeHeader(name)
    for (const [name, value] of Object.entries(copyHeaders(this.#headers))) {
      if (value !== undefined && String(res.getHeader(name)) !== String(value)) res.setHeader(name, value)
    }
  }

  /**
   * Takes off the wrappers that middleware in the scope has put around `write`, `end` and the like: they have done their
   * work on one response, and would spoil another. Methods that it added stay, unless `all`.
   */
  unwrap(all: boolean): void {
    const res = this.#res
    for (const name of Object.keys(res)) {
      const method: unknown = Reflect.get(res, name)
      if (typeof method !== 'function') continue
      const before = this.#methods.get(name)
      if (before === method) continue
      if (before) Reflect.set(res, name, before)
      else if (all || name in Object.getPrototypeOf(res)) Reflect.deleteProperty(res, name)
    }
  }
}

/** A copy that `appendHeader` cannot change. */
export function copyHeaders(headers: OutgoingHttpHeaders): OutgoingHttpHeaders {
  const copy = { ...headers }
  for (const name of Object.keys(copy)) {
    const value = copy[name]
    if (Array.isArray(value)) copy[name] = [...value]
  }
  return copy
}

function ownMethods(target: object): Map<string, unknown> {
  const methods = new Map<string, unknown>()
  for (const name of Object.keys(target)) {
    const value = (target as Record<string, unknown>)[name]
    if (typeof value === 'function') methods.set(name, value)
  }
  return methods
}

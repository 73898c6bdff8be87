import type { Context } from 'hono'
import type { StatusCode } from 'hono/utils/http-status'
import { copyBody, isKeptOnError } from 'txscope/http'

const VALIDATION_TARGETS = ['json', 'form', 'query', 'param', 'header', 'cookie'] as const

type HeaderList = readonly (readonly [string, string])[]

/** What Hono would put on a response that was made now. */
export interface Head {
  readonly status: number
  readonly headers: HeaderList
}

/** Not by `c.res`, whose first use changes which headers Hono adds to a handler's own `Response`. */
export function headOf(c: Context): Head {
  const { status, headers } = c.newResponse(null)
  return { status, headers: [...headers] }
}

/** Hono's context as it was before the first attempt. It is put back in place, since middleware holds on to the object. */
export class ContextCheckpoint {
  readonly head: Head
  readonly #c: Context
  readonly #variables: Record<string, unknown>
  readonly #layout: ReturnType<Context['getLayout']>
  readonly #cachedBody: Record<string, unknown>
  readonly #validated: (readonly [(typeof VALIDATION_TARGETS)[number], object])[] = []

  constructor(c: Context) {
    this.#c = c
    this.head = headOf(c)
    this.#variables = c.var
    this.#layout = c.getLayout()
    this.#cachedBody = { ...c.req.bodyCache }
    for (const target of VALIDATION_TARGETS) {
      const data = c.req.valid(target as never) as object | undefined
      if (data !== undefined) this.#validated.push([target, data])
    }
  }

  /** Gives an attempt its own copy of what was parsed from the request, since a handler may change that in place. */
  lendInput(): void {
    const { req } = this.#c
    for (const [target, data] of this.#validated) req.addValidatedData(target, copyBody(data))
    const cache: Record<string, unknown> = { ...this.#cachedBody }
    for (const form of ['json', 'formData']) {
      if (form in cache) cache[form] = lazyCopy(cache[form])
    }
    req.bodyCache = cache
  }

  restoreVariables(): void {
    const c = this.#c
    const variables = this.#variables
    // Hono cannot forget a variable.
    for (const name of Reflect.ownKeys(c.var)) c.set(name as string, variables[name as string])
    if (c.getLayout() !== this.#layout) c.setLayout(this.#layout!)
  }

  /** Puts the status and headers back, but for the headers that `keeps` names. */
  restoreHead(keeps?: (name: string) => boolean): void {
    const c = this.#c
    const now = headOf(c)
    const wanted = [
      ...this.head.headers.filter(([name]) => !keeps?.(name)),
      ...now.headers.filter(([name]) => keeps?.(name)),
    ]
    dropResponse(c)
    // With `c.res`, the headers also reach a `Response` that the handler makes itself, as `cors()` counts on.
    if (this.head.headers.length > 0) void c.res
    for (const [name] of headOf(c).headers) c.header(name, undefined)
    for (const [name, value] of wanted) c.header(name, value, { append: true })
    if (now.status !== this.head.status) c.status(this.head.status as StatusCode)
  }

  /** A copy of an error's `response` without what the failed attempt had put in `head`. */
  withoutTraces(response: Response, head: Head): Response {
    const isTrace = (name: string, value: string): boolean =>
      name !== 'content-type' && !isKeptOnError(name) && hasHeader(head.headers, name, value)
    const headers = new Headers()
    for (const [name, value] of response.headers) if (!isTrace(name, value)) headers.append(name, value)
    const answered = [...headers]
    for (const [name, value] of this.head.headers) {
      const isThere = name === 'set-cookie' ? hasHeader(answered, name, value) : headers.has(name)
      if (!isThere) headers.append(name, value)
    }
    return new Response(response.body, { status: response.status, statusText: response.statusText, headers })
  }
}

export function hasHeader(list: HeaderList, name: string, value: string): boolean {
  return list.some((header) => header[0] === name && header[1] === value)
}

/** Leaves the context without a response, so that Hono merges no headers into the next one. */
export function dropResponse(c: Context): void {
  c.res = undefined
  c.finalized = false
}

/** A body that could not be parsed fails only whoever asks for it. */
function lazyCopy(cached: unknown): Promise<unknown> {
  const copy = Promise.resolve(cached).then(copyBody)
  copy.catch(() => {})
  return copy
}

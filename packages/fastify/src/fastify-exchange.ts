import { isUtf8 } from 'node:buffer'
import { once } from 'node:events'
import type { IncomingMessage, OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { attemptOf, type Checkpoint, type Exchange, type ExchangeAttempt, type HeldResponse } from 'txscope/http'
import { timeoutSignal } from './handler-timeout.js'
import { isStream, readPayload, unpackPayload } from './payload.js'
import { checkpointReply } from './reply-checkpoint.js'
import { serializePayload } from './serialize-payload.js'

/** How the handler answered, which is how its response is handed back to Fastify. */
type Answer = 'nothing' | 'text' | 'serialized' | 'bytes' | 'stream' | 'not-found' | 'in-fastify' | 'hijacked'

type Method = (...args: unknown[]) => unknown

/** What changes a reply without sending it. The last three are `@fastify/cookie`'s. */
const SETTERS = [
  ...['code', 'status', 'header', 'removeHeader', 'type', 'serializer', 'trailer', 'removeTrailer'],
  ...['setCookie', 'cookie', 'clearCookie'],
]

/** The requests whose scope is open. */
export const exchanges = new WeakMap<FastifyRequest, FastifyExchange>()

/**
 * One Fastify request in a scope. A payload is serialized in the scope, where a failure still rolls back, and then held.
 * It goes on to the `onSend` hooks after COMMIT, so they run once and outside the scope, in whatever order they were added.
 */
export class FastifyExchange implements Exchange<FastifyRequest> {
  readonly request: FastifyRequest
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly url: string
  readonly route: string | undefined
  readonly variant: unknown
  readonly signal: AbortSignal | undefined
  readonly #reply: FastifyReply
  readonly #handler: () => unknown
  readonly #send: (payload?: unknown) => void
  #attempt: ExchangeAttempt | undefined
  #answer: Answer | undefined
  #isUnscoped = false
  #answered: (() => void)[] = []
  /** What code outside the scope has done to the reply in this attempt. */
  #outsideCalls: (() => unknown)[] = []
  #resumeError: ((error: unknown) => void) | undefined

  constructor(request: FastifyRequest, reply: FastifyReply, handler: () => unknown, constraints: object | undefined) {
    this.request = request
    this.req = request.raw
    this.res = reply.raw
    this.url = request.originalUrl
    this.route = request.routeOptions.url
    this.variant = constraints
    this.signal = timeoutSignal(request)
    this.#reply = reply
    this.#handler = handler
    const real = reply.send.bind(reply)
    const send = (payload?: unknown): void => void real(payload)
    this.#send = send
  }

  headers(): OutgoingHttpHeaders {
    return this.#reply.getHeaders() as Record<string, OutgoingHttpHeader>
  }

  removeHeader(name: string): void {
    this.#reply.removeHeader(name)
  }

  form(): Answer | 'raw' {
    return this.#answer ?? 'raw'
  }

  standAside(keepsHead: boolean): void {
    exchanges.delete(this.request)
    if (!keepsHead) for (const repeat of this.#outsideCalls) repeat()
  }

  checkpoint(): Checkpoint {
    this.#holdReply()
    return { restoreResponse: checkpointReply(this.#reply) }
  }

  handle(attempt: ExchangeAttempt): unknown {
    this.#attempt = attempt
    this.#answer = undefined
    this.#outsideCalls = []
    this.#resumeError = undefined
    exchanges.set(this.request, this)
    const result = this.#handler()
    if (result === this.#reply || result === undefined) return
    if (!(result instanceof Object && 'then' in result)) return void this.#reply.send(result)
    return Promise.resolve(result).then((payload) => {
      if (this.#answer === undefined && (payload !== undefined || !this.res.headersSent)) this.#reply.send(payload)
    })
  }

  handleWithoutScope(): unknown {
    this.#isUnscoped = true
    const result = this.#handler()
    // A handler that returns nothing sends later. One that resolves to nothing has Fastify send an empty response.
    return result === undefined ? this.#reply : result
  }

  /** What the route returns to Fastify. The reply itself says that the response is taken care of. */
  resultOf(outcome: unknown): unknown {
    return this.#isUnscoped ? outcome : this.#reply
  }

  send({ status, statusMessage, headers, body, form }: HeldResponse, origin: 'handler' | 'replay'): boolean {
    exchanges.delete(this.request)
    if (this.#isAnsweredByFastify) return true
    const reply = this.#reply
    const answer = (form as Answer | 'raw' | undefined) ?? answerFor(headers, body)
    if (answer === 'hijacked') reply.hijack()
    if (answer === 'raw' || answer === 'hijacked' || answer === 'in-fastify') return false
    if (origin === 'replay') reply.code(status).headers(headers)
    if (statusMessage && this.req.httpVersionMajor < 2) this.res.statusMessage = statusMessage
    // The reply's own serializer would take a string for data, and serialize it again.
    if (answer === 'serialized') reply.serializer(null as never)
    if (answer === 'not-found') reply.callNotFound()
    else if (answer === 'nothing') this.#send()
    else if (answer === 'stream') this.#send(Readable.from([body]))
    else this.#send(answer === 'bytes' ? body : body.toString())
    return true
  }

  /** The route's last `preSerialization` hook, at which the payload's way through Fastify ends for now. */
  onSerialization(payload: unknown): void {
    const attempt = attemptOf(this.res) ?? this.#attempt
    if (!attempt?.isOpen) return
    attempt.run(() => {
      const serialized = serializePayload(this.#reply, payload)
      this.#hold(typeof serialized === 'string' ? 'serialized' : 'bytes', serialized)
    })
  }

  /** An `onError` hook, for the errors that Fastify catches itself. `done` is called after the rollback. */
  onError(error: unknown, done: () => void): void {
    const attempt = attemptOf(this.res) ?? this.#attempt
    if (!attempt?.fail(error)) return
    // Fastify's error handling has begun, and cannot be undone for a retry.
    attempt.forbidRetry()
    this.#resumeError = done
  }

  /** Hands the final error to Fastify. */
  reportError(error: unknown): FastifyReply {
    exchanges.delete(this.request)
    if (this.#isAnsweredByFastify) return this.#reply
    if (this.res.headersSent) this.#reply.log.error({ err: error }, 'The response failed after it had begun')
    else if (this.#resumeError) this.#resumeError(error)
    else if (error instanceof Error) this.#send(error)
    else throw error
    return this.#reply
  }

  /** Until the first attempt nothing holds the reply, so Fastify's own answer to its timeout is on its way. */
  get #isAnsweredByFastify(): boolean {
    return !this.#attempt && this.signal?.aborted === true
  }

  /** Overrides the methods of this one reply. They stay, because a handler that was given up on can call them at any time. */
  #holdReply(): void {
    const reply = this.#reply
    const methods = reply as unknown as Record<string, Method | undefined>
    const override = (name: string, held: (attempt: ExchangeAttempt, args: unknown[], real: Method) => void): void => {
      const real = methods[name]?.bind(reply)
      if (!real) return
      const guarded: Method = (...args) => {
        const own = attemptOf(this.res)
        if (!own) this.#offerAnswer(name, args[0])
        const attempt = own ?? (exchanges.has(this.request) ? this.#attempt : undefined)
        if (!attempt) return real(...args)
        if (!own && SETTERS.includes(name)) this.#outsideCalls.push(() => real(...args))
        held(attempt, args, real)
        return reply
      }
      methods[name] = guarded
    }
    for (const name of SETTERS) {
      override(name, (attempt, args, real) => void (attempt.isOpen && !reply.sent && real(...args)))
    }
    override('send', (attempt, [payload]) => {
      if (payload instanceof Error) attempt.fail(payload)
      else if (attempt.isOpen && this.#answer === undefined) attempt.run(() => this.#take(attempt, payload))
      else if (payload instanceof Readable && attempt.discarded.aborted) payload.destroy()
    })
    override('hijack', (attempt) => {
      if (attempt.isOpen) this.#answer = 'hijacked'
    })
    override('callNotFound', (attempt) => {
      if (!attempt.isOpen || this.#answer !== undefined) return
      attempt.run(() => {
        reply.code(404)
        this.#hold('not-found')
      })
    })
    // `await reply` and `return reply` wait for the response, which in a scope means until it is held.
    override('then', (attempt, [fulfilled]) => {
      const resume = fulfilled as () => void
      if (!attempt.isOpen || reply.sent) return resume()
      this.#answered.push(resume)
      attempt.discarded.addEventListener('abort', () => resume())
      this.res.once('finish', resume)
    })
  }

  /** A call from outside the scope, as by a timeout in a hook, may take the reply over. */
  #offerAnswer(method: string, argument: unknown): void {
    if (!exchanges.has(this.request)) return
    // Node's response knows whether a status takes it over, also where the reply no longer takes one.
    if (method === 'code' || method === 'status') this.res.statusCode = Number(argument)
    if (method !== 'send' || (this.#answer !== undefined && !(argument instanceof Error))) return
    const { statusCode = this.res.statusCode } = argument instanceof Error ? (argument as { statusCode?: number }) : {}
    this.#attempt?.giveWay(statusCode)
  }

  #take(attempt: ExchangeAttempt, given: unknown): unknown {
    const payload = unpackPayload(this.#reply, given)
    if (payload === undefined) return this.#hold('nothing')
    if (typeof payload === 'string') {
      if (this.#reply.hasHeader('content-type')) return this.#hold('text', payload)
      // Fastify would give it this type on release, but a replay needs it too.
      this.#reply.type('text/plain; charset=utf-8')
      return this.#hold('serialized', payload)
    }
    if (Buffer.isBuffer(payload)) return this.#hold('bytes', payload)
    if (isStream(payload)) return attempt.mayStream ? this.#stream(attempt, payload) : this.#collect(attempt, payload)
    // On through the preSerialization hooks, of which the last is `onSerialization`.
    this.#answer = 'in-fastify'
    this.#send(payload)
  }

  #hold(answer: Answer, body?: unknown): void {
    this.#answer = answer
    if (!this.res.headersSent) this.res.writeHead(this.res.statusCode, this.headers())
    this.res.end(body)
    for (const resume of this.#answered.splice(0)) resume()
  }

  async #collect(attempt: ExchangeAttempt, source: Readable): Promise<void> {
    this.#answer = 'stream'
    await readPayload(source, attempt.discarded, (chunk) => {
      if (!this.res.headersSent) this.res.writeHead(this.res.statusCode, this.headers())
      this.res.write(chunk)
    })
    this.#hold('stream')
  }

  /** The source is read in the scope, since it may query. Fastify and its hooks get a copy, outside. */
  async #stream(attempt: ExchangeAttempt, source: Readable): Promise<void> {
    this.#answer = 'stream'
    const copy = new PassThrough()
    await readPayload(source, attempt.discarded, async (chunk) => {
      if (this.#answer === 'stream') {
        this.#answer = 'in-fastify'
        attempt.forbidRetry()
        attempt.outside(() => this.#send(copy))
      }
      if (!copy.write(chunk)) await once(copy, 'drain', { signal: attempt.discarded })
    })
    if (this.#answer === 'stream') this.#hold('stream')
    else copy.end()
  }
}

/** For a response of the first release, which did not store how the handler answered. */
function answerFor(headers: OutgoingHttpHeaders, body: Buffer): Answer {
  if (body.length === 0) return 'nothing'
  return /json|text\//.test(String(headers['content-type'])) && isUtf8(body) ? 'serialized' : 'bytes'
}

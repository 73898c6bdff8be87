import { AsyncResource } from 'node:async_hooks'
import { validateHeaderValue, type OutgoingHttpHeader, type ServerResponse } from 'node:http'
import { overrideProperty } from '../override-property.js'
import type { RequestAttempt } from './request-attempt.js'
import type { Trailers } from './response-buffer.js'

type Method = (...args: unknown[]) => unknown

/** Decides what becomes of the calls on a held response. */
export interface ResponseGate {
  /** The attempt that the running code writes for; `undefined` lets it through to the real response. */
  writer(): RequestAttempt | undefined
  /**
   * Once the real response has ended, the attempt that was given up on, if any. A write can then only be its callback's,
   * which would not catch what Node throws.
   */
  lateWriter(): RequestAttempt | undefined
  /** Whether the running code is in no attempt's async context: it is other middleware, or has lost the context. */
  isOutsider(): boolean
  /** The running code is about to set the status, and may take the response over with it. */
  offerStatus(status: number): void
  /** `end` has gone through to the real response. */
  noteRealEnd(): void
  /** The attempt's response is whole. */
  end(attempt: RequestAttempt): void
  /** The attempt has written a chunk. Returns `false` if it should wait for 'drain'. */
  write(attempt: RequestAttempt, chunk: Chunk, last: boolean, callback: (() => void) | undefined): boolean
  /** The attempt wants the client to have the headers now. */
  flush(attempt: RequestAttempt): void
}

/** The first two arguments of `write`. */
export interface Chunk {
  readonly data: string | Uint8Array
  readonly encoding: BufferEncoding | undefined
}

/**
 * Overrides the methods of this one response, so that to an attempt it behaves as ever while nothing is sent. Wrappers
 * that were there before run on release; those added later run in the attempt. The overrides stay for good, because a
 * handler that was given up on can write at any time.
 */
export function holdResponse(res: ServerResponse, gate: ResponseGate): void {
  const methods = res as unknown as Record<string, Method | undefined>
  const method = (name: string, held: (attempt: RequestAttempt, args: unknown[], real: Method) => unknown): void => {
    const original = methods[name]
    if (!original) return
    const real = original.bind(res)
    const override: Method = (...args) => {
      if (name === 'writeHead') gate.offerStatus(Number(args[0]))
      const attempt = gate.writer() ?? gate.lateWriter()
      if (attempt) return held(attempt, args, real)
      const result = real(...args)
      if (name === 'end') gate.noteRealEnd()
      return result
    }
    methods[name] = override
  }
  const takesHead = (attempt: RequestAttempt): boolean => attempt.isOpen && attempt.buffer.progress === 'blank'
  const takesBody = (attempt: RequestAttempt): boolean => attempt.isOpen && !attempt.buffer.hasEnded
  // An answer that is only held has not left, so middleware outside is right to go on with its own.
  const looksBegun = ({ buffer }: RequestAttempt): boolean =>
    buffer.hasEnded ? buffer.isEndedFromOutside || !gate.isOutsider() : buffer.progress !== 'blank'
  // Through `res`, as Node does it, since this is when middleware that waits for the headers gets its turn.
  const sendHead = (attempt: RequestAttempt): void => void (takesHead(attempt) && res.writeHead(res.statusCode))

  for (const name of ['setHeader', 'appendHeader', 'removeHeader']) {
    method(name, (attempt, args, real) => {
      if (takesHead(attempt) && gate.isOutsider()) attempt.buffer.outsideHeaders.add(String(args[0]).toLowerCase())
      if (takesHead(attempt)) return real(...args)
      if (attempt.isOpen && looksBegun(attempt))
        throw nodeError(Error, 'ERR_HTTP_HEADERS_SENT', 'Cannot change headers after they are sent')
      return res
    })
  }
  method('writeHead', (attempt, args) => {
    if (!takesHead(attempt)) return res
    applyHead(res, args)
    attempt.buffer.progress = 'headers-sent'
    return res
  })
  method('flushHeaders', (attempt) => {
    sendHead(attempt)
    if (takesBody(attempt)) gate.flush(attempt)
  })
  method('write', (attempt, args) => {
    const { chunk, callback } = parseWrite(args, false)
    if (!takesBody(attempt)) {
      if (callback) process.nextTick(callback, nodeError(Error, 'ERR_STREAM_DESTROYED', 'The response is over'))
      return false
    }
    sendHead(attempt)
    return gate.write(attempt, chunk, false, callback && AsyncResource.bind(callback))
  })
  method('end', (attempt, args) => {
    const { chunk, callback } = parseWrite(args, true)
    if (!takesBody(attempt)) {
      if (callback) process.nextTick(callback)
      return res
    }
    attempt.buffer.isHeadFirst = attempt.buffer.progress !== 'blank'
    sendHead(attempt)
    if (callback) res.once('finish', callback)
    gate.write(attempt, chunk, true, undefined)
    attempt.buffer.progress = 'ended'
    gate.end(attempt)
    return res
  })
  method('addTrailers', (attempt, [trailers]) => {
    if (takesBody(attempt)) attempt.buffer.trailers = trailers as Trailers
  })
  method('writeEarlyHints', (_attempt, [, callback]) => {
    if (typeof callback === 'function') process.nextTick(callback)
  })
  method('destroy', (attempt, [error], real) => {
    // With an error it is a stream that failed, and as nothing has left, the client can still get a proper answer.
    if (error) attempt.fail(error)
    else if (!attempt.isLost) real()
    return res
  })

  for (const name of ['statusCode', 'statusMessage']) {
    overrideProperty(res, name, (real) => ({
      get: () => real.get(),
      set(value) {
        if (name === 'statusCode') gate.offerStatus(Number(value))
        const attempt = gate.writer()
        if (!attempt || takesHead(attempt)) real.set(value)
      },
    }))
  }
  // `pipeline` marks a response for good if it is not destroyed when told so, which would fail the next attempt's.
  overrideFlag(res, gate, 'destroyed', ({ isLost }) => isLost)
  overrideFlag(res, gate, 'headersSent', looksBegun)
  overrideFlag(res, gate, 'writableEnded', ({ buffer }) => buffer.hasEnded)
  overrideFlag(res, gate, 'writableFinished', ({ buffer }) => buffer.progress === 'finished')
}

/** The flag is also true for an attempt for which `isSet`. */
function overrideFlag(
  res: ServerResponse,
  gate: ResponseGate,
  name: string,
  isSet: (attempt: RequestAttempt) => boolean,
): void {
  overrideProperty(res, name, (real) => ({
    get() {
      const attempt = gate.writer()
      return (attempt && isSet(attempt)) || real.get()
    },
    set: (value) => real.set(value),
  }))
}

/** Node would refuse a bad status line only on release, which is after COMMIT. */
function applyHead(res: ServerResponse, [status, second, third]: unknown[]): void {
  const code = Number(status) | 0
  if (code < 100 || code > 999) {
    throw nodeError(RangeError, 'ERR_HTTP_INVALID_STATUS_CODE', `Invalid status code: ${String(status)}`)
  }
  res.statusCode = code
  if (res.req.httpVersionMajor < 2) {
    if (typeof second === 'string') res.statusMessage = second
    if (res.statusMessage) validateHeaderValue('statusMessage', res.statusMessage)
  }
  const headers = typeof second === 'string' ? third : (third ?? second)
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) res.setHeader(name, value as OutgoingHttpHeader)
    return
  }
  const flat = (Array.isArray(headers[0]) ? headers.flat() : headers) as string[]
  for (let index = 0; index < flat.length; index += 2) res.removeHeader(flat[index]!)
  for (let index = 0; index < flat.length; index += 2) res.appendHeader(flat[index]!, flat[index + 1]!)
}

function parseWrite(args: unknown[], optional: boolean): { chunk: Chunk; callback: (() => void) | undefined } {
  const [first, second] = args
  const data = optional && (!first || typeof first === 'function') ? '' : first
  if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
    throw nodeError(TypeError, 'ERR_INVALID_ARG_TYPE', 'A chunk must be a string, Buffer or Uint8Array')
  }
  return {
    chunk: { data, encoding: typeof second === 'string' ? (second as BufferEncoding) : undefined },
    callback: args.find((argument): argument is () => void => typeof argument === 'function'),
  }
}

function nodeError(Type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new Type(message), { code })
}

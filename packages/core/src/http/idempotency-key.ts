import { InvalidOptionsError } from '../index.js'
import { RequestRefusedError } from './request-refused-error.js'
import type { IdempotencyOptions } from './request-options.js'

const MAX_KEY_BYTES = 255
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'])

/** A structured field's string (RFC 8941), whose parameters mean nothing here. */
const QUOTED = /^"((?:[\x20\x21\x23-\x5b\x5d-\x7e]|\\["\\])+)"(?:;[^,]*)?$/
/** What most clients send. A comma is what joins two headers into one. */
const BARE = /^[\x20\x21\x23-\x2b\x2d-\x7e]+$/

/** The key that a request asks to be stored under, if any. Throws an error with status 400 if it is unusable. */
export function readIdempotencyKey<Request>(
  options: IdempotencyOptions<Request>,
  request: Request,
  method: string,
  header: string | undefined,
): { key: string; namespace: string } | undefined {
  if (SAFE_METHODS.has(method)) return undefined
  if (header === undefined) {
    if (options.required) throw refusal('This request needs an Idempotency-Key header, such as a new UUID.')
    return undefined
  }
  return { key: parseKey(header), namespace: checkNamespace(options.namespace(request)) }
}

function parseKey(header: string): string {
  const key = BARE.test(header) ? header : QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1')
  if (key === undefined) throw refusal('Idempotency-Key must be one string of printable ASCII, such as a UUID.')
  if (key.length > MAX_KEY_BYTES) {
    throw refusal(`Idempotency-Key has ${key.length} bytes, and may have at most ${MAX_KEY_BYTES}.`)
  }
  return key
}

/** `String(undefined)` and `String(user)` are the same for everybody, who would then get each other's responses. */
function checkNamespace(namespace: unknown): string {
  if (typeof namespace === 'string' && namespace !== '') return namespace
  if (typeof namespace === 'bigint' || Number.isFinite(namespace)) return String(namespace)
  throw new InvalidOptionsError(
    'idempotency.namespace must return a number or a non-empty string that tells whose request this is. ' +
      'Authenticate the request before the scope.',
  )
}

function refusal(message: string): RequestRefusedError {
  return new RequestRefusedError(400, 'TXSCOPE_INVALID_IDEMPOTENCY_KEY', message)
}

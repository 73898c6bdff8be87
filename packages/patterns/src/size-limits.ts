import { LimitExceededError } from 'txscope'
import { encodeValue } from 'txscope/driver'

const MAX_NAME_BYTES = 255
const MAX_VALUE_BYTES = 1024 * 1024

/** Throws unless a topic, key, name or id fits its column. */
export function checkNameSize(name: string, subject: string): void {
  const bytes = Buffer.byteLength(name)
  if (bytes <= MAX_NAME_BYTES) return
  throw new LimitExceededError(`${subject} may have ${MAX_NAME_BYTES} bytes, and has ${bytes}. Use its hash.`)
}

/** Encodes a payload, input or result. One that is too large is refused before it has taken the memory. */
export function encodeWithinLimit(value: unknown, subject: string): string {
  const remedy = 'Store the data elsewhere, and pass a reference to it.'
  return encodeValue(value, subject, { maxBytes: MAX_VALUE_BYTES, remedy })
}

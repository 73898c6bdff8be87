import { LimitExceededError } from 'txscope'

const MAX_NAME_BYTES = 255
const MAX_VALUE_BYTES = 1024 * 1024

/** Throws unless a topic, key, name or id fits its column. */
export function checkNameSize(name: string, subject: string): void {
  checkSize(name, MAX_NAME_BYTES, subject, 'Use its hash.')
}

/** Returns an encoded payload, input or result, or throws if it is too large. */
export function checkValueSize(encoded: string, subject: string): string {
  checkSize(encoded, MAX_VALUE_BYTES, subject, 'Store the data elsewhere, and pass a reference to it.')
  return encoded
}

function checkSize(text: string, maxBytes: number, subject: string, remedy: string): void {
  const bytes = Buffer.byteLength(text)
  if (bytes > maxBytes)
    throw new LimitExceededError(`${subject} may have ${maxBytes} bytes, and has ${bytes}. ${remedy}`)
}

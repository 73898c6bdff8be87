import { ChunkBuffer } from '../chunk-buffer.js'

export type BodyReader = ReadableStreamDefaultReader<unknown>

/** Reads a body to its end. As soon as it passes `maxBytes` it is cancelled, and the result is `undefined`. */
export async function readAtMost(reader: BodyReader, maxBytes: number): Promise<Buffer | undefined> {
  const buffer = new ChunkBuffer()
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const chunk = bytesOf(next.value)
    if (buffer.size + chunk.length > maxBytes) return cancel(reader)
    buffer.add(chunk)
  }
  return buffer.drain()
}

/** The standard allows only bytes in a body, but most servers send text too. */
export function bytesOf(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return Buffer.from(chunk)
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  throw new TypeError("A body's stream must give strings or Uint8Arrays.")
}

/** Does not wait: the cancelling of one of two clones settles only with that of the other. */
export function cancel(body: { cancel(): Promise<void> } | null | undefined): undefined {
  body?.cancel().catch(() => {})
  return undefined
}

import { isUtf8 } from 'node:buffer'

const IS_BUN = 'bun' in process.versions

/** Bun gives a string its content type only as it sends it, and nothing tells afterwards whether a body was one. */
export function impliedContentType(body: Uint8Array): string | undefined {
  return IS_BUN && body.length > 0 && isUtf8(body) ? 'text/plain;charset=utf-8' : undefined
}

/** Bun 1.3 ends the response properly when its stream fails, so that the client takes a part for the whole. */
export const BREAKS_ON_STREAM_ERROR: boolean = !IS_BUN

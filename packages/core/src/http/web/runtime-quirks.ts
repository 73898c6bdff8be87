import { isUtf8 } from 'node:buffer'
import { realTimers } from '../../time/clock.js'

const IS_BUN = 'bun' in process.versions
const IS_DENO = 'deno' in process.versions

/**
 * Deno 2.8 calls a server's handler without waking its event loop. A `process.nextTick` or `setImmediate` from there, as
 * every scope makes, would wait for whatever event comes next. A timer does wake the loop.
 */
export function wakeEventLoop(): void {
  if (IS_DENO) realTimers.setTimeout(() => {}, 0)
}

/** Bun gives a string its content type only as it sends it, and nothing tells afterwards whether a body was one. */
export function impliedContentType(body: Uint8Array): string | undefined {
  return IS_BUN && body.length > 0 && isUtf8(body) ? 'text/plain;charset=utf-8' : undefined
}

/** Bun 1.3 ends the response properly when its stream fails, so that the client takes a part for the whole. */
export const BREAKS_ON_STREAM_ERROR: boolean = !IS_BUN

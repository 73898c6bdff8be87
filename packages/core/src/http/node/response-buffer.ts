import type { OutgoingHttpHeaders } from 'node:http'
import { ChunkBuffer } from '../chunk-buffer.js'

/** Trailers, in either form that `addTrailers` takes. */
export type Trailers = OutgoingHttpHeaders | readonly [string, string][]

/** What one attempt has written, other than its status and headers. Those stay on the response itself. */
export class ResponseBuffer extends ChunkBuffer {
  /** How far the handler believes that it has got. */
  progress: 'blank' | 'headers-sent' | 'ended' | 'finished' = 'blank'
  /** Whether the head was written before `end`, and so without knowing the body's length. */
  isHeadFirst = false
  /** Whether code outside the attempt's async context has ended it. Such code is then taken for the handler. */
  isEndedFromOutside = false
  /** The headers that such code has set, in lower case. */
  readonly outsideHeaders = new Set<string>()
  trailers: Trailers | undefined

  get hasEnded(): boolean {
    return this.progress === 'ended' || this.progress === 'finished'
  }
}

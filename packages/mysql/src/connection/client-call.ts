import type { Command } from './link.js'
import type { OpenResult } from './open-result.js'

/** A call of mysql2's own `query` or `execute` that came through a scoped pool, to be made again on a real connection. */
export class ClientCall {
  constructor(
    readonly command: Command,
    /** The values for its placeholders, as a list or by name. */
    readonly values: unknown,
    /** The session time zone that the ORM which made the call believes it has set. */
    readonly timeZone: string | undefined,
    /** Present if the caller takes rows as events or as a stream. */
    readonly result?: OpenResult,
  ) {}
}

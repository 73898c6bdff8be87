import type { Client, CommandComplete, Protocol, Submittable } from './pg-internals.js'

/** All that passes on a connection between one "ready for query" and the next, and what came of it. */
export abstract class Exchange {
  /** The SQL as pg and its instrumentation see it. */
  text = ''
  /** The parameters that instrumentation sees, if the text is one statement of the user's. */
  values: readonly unknown[] | undefined
  /** The prepared statement that pg is to record if the server now reports one as parsed. */
  name = ''
  /** Overrides the pool's `query_timeout`. */
  timeoutMs: number | undefined
  /** Whether anything may have reached the server. */
  sent = false
  /** The first thing that went wrong. */
  failure: { readonly error: unknown } | undefined
  /** The tags of the statements that have finished, without those of BEGIN and its settings. */
  readonly tags: string[] = []

  /** Whoever takes the rows that arrive now. */
  abstract get reader(): Omit<Submittable, 'submit'> | undefined

  /** Writes the first messages. Returns an error if it wrote none. */
  abstract submit(client: Client): Error | null

  abstract handleCommandComplete(message: CommandComplete, protocol: Protocol): void

  handleEmptyQuery(protocol: Protocol): void {
    this.reader?.handleEmptyQuery?.(protocol)
  }

  handleCopyInResponse(protocol: Protocol): void {
    this.reader?.handleCopyInResponse?.(protocol)
  }

  handleError(error: unknown): void {
    this.failure ??= { error }
  }

  /** Called once, when the server is ready again or the connection is lost. Returns pg's result, if there is one. */
  abstract finish(): unknown
}

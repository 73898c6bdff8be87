/** A server that streams another's log and refuses writes, even a superuser's. */
export interface Replica<Server> {
  /** For its `url` and `query()`, and to `kill()`, `start()`, `restart()` and `close()` it. It streams after each start. */
  readonly server: Server
  /** Stops applying the log, which it still receives, until `resume()` or its next start. Resolves once it has stopped. */
  pause(): Promise<void>
  resume(): Promise<void>
  /** Resolves once it has applied all that the primary has committed by now. */
  untilCaughtUp(): Promise<void>
  /** Applies what it has received, even if paused, and takes writes from then on. The old primary is left as it is. */
  promote(): Promise<void>
}

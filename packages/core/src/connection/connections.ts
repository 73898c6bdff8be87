import { withCallers } from '../callers.js'
import type { ErrorKind } from '../classify.js'
import { ReadOnlyError } from '../errors.js'
import type { Interceptors } from '../observers/interceptors.js'
import type { AttemptInfo, Connection, Result, Statement } from '../port/index.js'
import { ConnectionRequest } from './connection-request.js'
import type { Ancestor } from './primary.js'

/** Where connections come from. */
export interface ConnectionSource {
  take(request: ConnectionRequest, ancestors: readonly Ancestor[]): Promise<Connection>
  /** Whether an idle connection that has refused a write must be closed. Never rejects. */
  isDemoted(connection: Connection): Promise<boolean>
}

/** Hands out a source's connections through the interceptors, and lends them to statements outside any scope. */
export class Connections {
  readonly #source: ConnectionSource
  readonly #interceptors: Pick<Interceptors, 'connect'>
  readonly #classify: (error: unknown) => ErrorKind

  constructor(
    source: ConnectionSource,
    interceptors: Pick<Interceptors, 'connect'>,
    classify: (error: unknown) => ErrorKind,
  ) {
    this.#source = source
    this.#interceptors = interceptors
    this.#classify = classify
  }

  /** `attempt` is what interceptors are shown, and is left out for work outside any scope. */
  take(request: ConnectionRequest, ancestors: readonly Ancestor[], attempt?: AttemptInfo): Promise<Connection> {
    return this.#interceptors.connect(attempt, () => this.#source.take(request, ancestors))
  }

  /** Runs a statement on a borrowed connection, where it autocommits. `check` may refuse it by throwing. */
  async executeAlone(
    statement: Statement,
    ancestors: readonly Ancestor[],
    check?: (statement: Statement, connection: Connection) => void,
  ): Promise<Result> {
    let connection: Connection | undefined
    let isDemoted = false
    try {
      connection = await this.take(new ConnectionRequest(), ancestors)
      check?.(statement, connection)
      return await connection.execute(statement)
    } catch (error) {
      if (connection && this.isRefusedWrite(error)) isDemoted = await this.#source.isDemoted(connection)
      throw withCallers(error)
    } finally {
      connection?.release(isDemoted)
    }
  }

  /** Whether `error` may mean that a failover has made its connection read-only. */
  isRefusedWrite(error: unknown): boolean {
    return !(error instanceof ReadOnlyError) && this.#classify(error) === 'read-only'
  }

  /** Releases a connection that has refused a write, or closes it if it refuses them all. */
  async releaseDoubtful(connection: Connection): Promise<void> {
    connection.release(await this.#source.isDemoted(connection))
  }
}

import type { ErrorKind } from '../classify.js'
import type { ConnectionSource } from '../connection/connections.js'
import { ConnectionRequest } from '../connection/connection-request.js'
import type { Ancestor, Primary } from '../connection/primary.js'
import type {
  BeginOptions,
  Connection,
  ConnectionState,
  Outcome,
  Replication,
  Result,
  Statement,
} from '../port/index.js'
import type { ReplicaMode } from '../options/options.js'
import type { Replica } from './replica.js'
import type { Replicas } from './replicas.js'

/** How a replica fails that has died, or has cancelled a query to go on with its log. */
const REPLICAS_OWN = new Set<ErrorKind>(['connection', 'serialization', 'deadlock'])

/** Where `txm.readPool` gets its connections outside a transaction. `modeHere` says what the calling code allows. */
export function readSource(
  replicas: Replicas,
  primary: Pick<Primary, 'take'>,
  classify: (error: unknown) => ErrorKind,
  modeHere: () => ReplicaMode | false,
): ConnectionSource {
  const { replication } = replicas
  return {
    async take(request: ConnectionRequest, ancestors: readonly Ancestor[]): Promise<Connection> {
      const mode = modeHere()
      if (!mode) return primary.take(request, ancestors)
      let reading: ReadingConnection | undefined = undefined
      const own = request.derive((error) => (reading ? reading.lose(error) : request.reportLoss(error)))
      const { connection, replica } = await replicas.take(own, ancestors, mode)
      if (!replica) return connection
      const onLost = (error: unknown): void => request.reportLoss(error)
      const takePrimary = (): Promise<Connection> => primary.take(new ConnectionRequest(onLost), ancestors)
      reading = new ReadingConnection(connection, { replica, replication, classify, takePrimary, onLost })
      return reading
    },
    // A replica is meant to refuse writes.
    isDemoted: async () => false,
  }
}

interface ReadingSetup {
  readonly replica: Pick<Replica, 'markDown'>
  readonly replication: Pick<Replication, 'isPlainRead' | 'needsPrimary'>
  readonly classify: (error: unknown) => ErrorKind
  readonly takePrimary: () => Promise<Connection>
  readonly onLost: (error: unknown) => void
}

/** A replica's connection. For as long as it has run only plain reads, the primary takes over unseen if the replica fails. */
class ReadingConnection implements Connection {
  readonly #setup: ReadingSetup
  #connection: Connection
  #state: 'replaceable' | 'replacing' | 'settled' | 'released' = 'replaceable'

  constructor(connection: Connection, setup: ReadingSetup) {
    this.#connection = connection
    this.#setup = setup
  }

  get state(): ConnectionState {
    return this.#connection.state
  }

  get native(): unknown {
    return this.#connection.native
  }

  /** The replica's connection has died. */
  lose(error: unknown): void {
    this.#setup.replica.markDown()
    if (this.#state === 'settled') this.#setup.onLost(error)
  }

  async execute(statement: Statement): Promise<Result> {
    const { replication, classify } = this.#setup
    if (this.#state === 'replaceable' && this.state === 'lost') await this.#replace()
    // A stream may have handed out rows by the time that it fails.
    if (this.#state === 'replaceable' && statement.close) this.#state = 'settled'
    try {
      const result = await this.#connection.execute(statement)
      if (this.#state === 'replaceable' && !replication.isPlainRead(statement)) this.#state = 'settled'
      return result
    } catch (error) {
      if (this.#state !== 'replaceable') throw error
      if (!REPLICAS_OWN.has(classify(error)) && !replication.needsPrimary(error)) {
        if (!replication.isPlainRead(statement)) this.#state = 'settled'
        throw error
      }
      await this.#replace()
      return await this.#connection.execute(statement)
    }
  }

  begin(options: BeginOptions): void {
    this.#state = 'settled'
    this.#connection.begin(options)
  }

  commit(): Promise<Outcome> {
    return this.#connection.commit()
  }

  rollback(): Promise<void> {
    return this.#connection.rollback()
  }

  cancel(): Promise<void> {
    return this.#connection.cancel()
  }

  release(destroy: boolean): void {
    this.#state = 'released'
    this.#connection.release(destroy)
  }

  /** The replica's connection is kept until there is another, so that there is always exactly one to release. */
  async #replace(): Promise<void> {
    this.#state = 'replacing'
    const next = await this.#setup.takePrimary()
    if (this.#state !== 'replacing') return next.release(false)
    this.#connection.release(false)
    this.#connection = next
    this.#state = 'settled'
  }
}

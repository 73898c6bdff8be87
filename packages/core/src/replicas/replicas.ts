import type { ConnectionRequest } from '../connection/connection-request.js'
import type { Ancestor, Primary } from '../connection/primary.js'
import { PATIENCE_MS, type ServerDriver } from '../connection/server.js'
import type { ReplicaMode } from '../options/options.js'
import type { Connection, Replication } from '../port/index.js'
import { sendOn } from '../port/send-on.js'
import { LATE } from '../time/deadline.js'
import { orLate } from '../time/or-late.js'
import { Replica, warnOfUnusedReplica, type Freshness } from './replica.js'

/** A connection, and the replica that it leads to; with none, it leads to the primary. */
export interface Route {
  readonly connection: Connection
  readonly replica: Replica | undefined
}

/** A manager's replicas. They take turns, and the primary serves when none of them can. */
export class Replicas {
  readonly replication: Replication
  readonly #all: readonly Replica[]
  readonly #primary: Pick<Primary, 'take'>
  readonly #classify: ServerDriver['classify']
  #turn = 0

  constructor(
    drivers: readonly ServerDriver[],
    replication: Replication,
    primary: Pick<Primary, 'take'>,
    classify: ServerDriver['classify'],
  ) {
    this.replication = replication
    this.#all = drivers.map((driver, index) => new Replica(index, driver))
    this.#primary = primary
    this.#classify = classify
  }

  /** Rejects only if the primary is needed and gives no connection. */
  async take(request: ConnectionRequest, ancestors: readonly Ancestor[], mode: ReplicaMode): Promise<Route> {
    const candidates = this.#inTurn()
    const freshness = mode === 'fresh' && candidates.length > 0 ? await this.#askPrimary(request, ancestors) : undefined
    for (const replica of mode === 'fresh' && !freshness ? [] : candidates) {
      let isChosen = false
      const own = request.derive((error) => isChosen && request.reportLoss(error))
      const connection = await replica.take(own, freshness)
      isChosen = connection !== undefined
      if (connection) return { connection, replica }
    }
    return { connection: await this.#primary.take(request, ancestors), replica: undefined }
  }

  #inTurn(): Replica[] {
    const up = this.#all.filter((replica) => replica.isUp())
    const first = this.#turn++ % Math.max(up.length, 1)
    return [...up.slice(first), ...up.slice(0, first)]
  }

  /** `undefined` if the primary cannot say how far its log has got. */
  async #askPrimary(request: ConnectionRequest, ancestors: readonly Ancestor[]): Promise<Freshness | undefined> {
    const { replication } = this
    const connection = await this.#primary.take(request.derive(), ancestors)
    try {
      const position = await orLate(PATIENCE_MS, replication.position(sendOn(connection)))
      connection.release(position === LATE)
      return position === LATE ? undefined : { position, replication }
    } catch (error) {
      connection.release(false)
      if (this.#classify(error) !== 'connection') warnOfUnusedReplica("replica: 'fresh' has no log position", error)
      return undefined
    }
  }
}

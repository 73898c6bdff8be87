import type { KnexConnection } from '../internals.js'
import type { System } from './system.js'

/** A client of `txm.pool`. */
interface Client extends KnexConnection {
  readonly processID: number | null
  release(destroy: boolean): void
  cancelStatement(): Promise<void>
}

/** Knex on `@txscope/pg`. */
export function postgresql(scopedPool: unknown): System<Client> {
  const pool = scopedPool as { connect(): Promise<Client> }
  return {
    client: 'pg',
    connect: () => pool.connect(),
    release: (client, destroy) => client.release(destroy),
    cancelling: {
      isPossible: (client) => client.processID !== null,
      cancel: (client) => client.cancelStatement(),
    },
  }
}

import type { Connection, Pool } from 'mysql2'

type Source = Pick<Connection, 'escape' | 'escapeId' | 'format'>

/**
 * Escapes values for a client that has no real connection at hand. How to do that depends on the server's `sql_mode`,
 * which a connection knows and a pool does not.
 */
export class Escaper {
  #source: Source

  constructor(pool: Pool) {
    this.#source = pool
  }

  get source(): Source {
    return this.#source
  }

  follow(connection: Connection): void {
    this.#source = connection
  }
}

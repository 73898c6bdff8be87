import type { Connection, Pool } from 'mysql2'
import type { Syntax } from 'txscope/driver'
import type { ServerProfile } from '../connection/server-profile.js'
import { syntaxOf } from '../connection/session-syntax.js'
import { syntaxFor } from '../syntax.js'

/** The members of a connection or pool that write values as SQL. */
export type Escaper = Pick<Connection, 'escape' | 'escapeId' | 'format'>

/** What the latest connection knew of its server, for clients that have no real connection at hand. */
export class LastServer {
  /** How to escape depends on the server's `sql_mode`, which a connection knows and a pool does not. */
  escaper: Escaper
  /** How the server read text when that connection was checked out. */
  syntax: Syntax = syntaxFor()
  /** OpenTelemetry's name for the server. */
  product: 'mysql' | 'mariadb' | undefined
  /** Resolves as soon as anybody has connected. */
  readonly version: Promise<string>
  #learnVersion!: (version: string) => void

  constructor(pool: Pool) {
    this.escaper = pool
    this.version = new Promise((resolve) => {
      this.#learnVersion = resolve
    })
  }

  follow(connection: Connection, { version, isMariadb }: ServerProfile): void {
    this.product = isMariadb ? 'mariadb' : 'mysql'
    this.escaper = connection
    this.syntax = syntaxOf(connection) ?? this.syntax
    this.#learnVersion(version)
  }
}

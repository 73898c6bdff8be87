import type { Database } from './database.js'

/** A database under the name that one coordinator knows it by. */
export interface Participant {
  readonly name: string
  readonly database: Database
}

/** How the log names a participant. Coordinators that share a log may use one name for different databases. */
export async function participantIdOf({ name, database }: Participant): Promise<string> {
  return `${name}@${await database.identity()}`
}

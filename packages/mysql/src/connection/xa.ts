import { UnsupportedError } from 'txscope'
import { Errno, errnoOf, meansRollback } from '../errno.js'
import type { Names } from '../names.js'
import type { Link } from './link.js'
import type { ServerProfile } from './server-profile.js'

const PART_BYTES = 64

/** The XA statements for transactions of one database, on one connection. */
export class Xa {
  readonly #link: Link
  readonly #format: number

  constructor(link: Link, names: Names) {
    this.#link = link
    this.#format = names.xaFormat
  }

  sql(verb: 'START' | 'END' | 'PREPARE' | 'COMMIT' | 'ROLLBACK', globalId: string): string {
    const id = Buffer.from(globalId)
    return `XA ${verb} X'${id.toString('hex', 0, PART_BYTES)}', X'${id.toString('hex', PART_BYTES)}', ${this.#format}`
  }

  /** Undoes a transaction that has not been prepared, in whatever state it is. */
  async abort(globalId: string): Promise<void> {
    // After a deadlock XA END is refused, and XA ROLLBACK is all that the server takes.
    await this.#link.query(this.sql('END', globalId)).catch(() => {})
    await this.finish(globalId, 'rollback')
  }

  async finish(globalId: string, decision: 'commit' | 'rollback'): Promise<boolean> {
    try {
      await this.#link.query(this.sql(decision === 'commit' ? 'COMMIT' : 'ROLLBACK', globalId))
      return true
    } catch (error) {
      const errno = errnoOf(error)
      if (errno === Errno.unknownXid) return false
      // MariaDB answers so to either decision for a prepared transaction that wrote nothing and lost its connection.
      if (errno === Errno.xaRolledBack || (decision === 'rollback' && meansRollback(error))) return true
      throw error
    }
  }

  /** MariaDB sends an id's bytes. MySQL would put them through the connection's character set, unless asked for hexadecimal. */
  async list({ isMariadb }: Pick<ServerProfile, 'isMariadb'>): Promise<string[]> {
    const sql = isMariadb ? 'XA RECOVER' : 'XA RECOVER CONVERT XID'
    const prepared = await this.#link.read<{ formatID: unknown; data: unknown }>(sql).catch(explainRefusal)
    const ids = prepared.filter(({ formatID }) => Number(formatID) === this.#format).map(({ data }) => String(data))
    return isMariadb ? ids : ids.map((hex) => Buffer.from(hex.slice('0x'.length), 'hex').toString())
  }
}

/** MySQL calls the missing privilege a fatal error in the transaction branch. */
function explainRefusal(cause: unknown): never {
  const errno = errnoOf(cause)
  if (errno !== Errno.xaFailed && errno !== Errno.privilegeNeeded) throw cause
  throw new UnsupportedError(
    'MySQL lists prepared transactions only for a user with the XA_RECOVER_ADMIN privilege, which no grant on a database ' +
      "includes. Run GRANT XA_RECOVER_ADMIN ON *.* TO the pool's user.",
    { cause },
  )
}

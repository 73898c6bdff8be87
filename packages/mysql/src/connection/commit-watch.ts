import { Errno, errnoOf } from '../errno.js'
import type { Link } from './link.js'

/** The session's counters of statements that cannot commit. A procedure's statements are counted like any other. */
const HARMLESS =
  /^Com_(?:select|insert|update|delete|replace|do$|show_|stmt_|call_procedure|compound_sql|execute_|prepare_sql|dealloc_sql|set_option|savepoint|release_savepoint|rollback|signal|resignal|get_diagnostics|empty_query|(?:create|drop)_temporary_table)/

/** Finds out what a statement whose text does not tell, such as a CALL, has done to the transaction. */
export class CommitWatch {
  readonly #link: Link
  readonly #before: number

  private constructor(link: Link, before: number) {
    this.#link = link
    this.#before = before
  }

  static async start(link: Link): Promise<CommitWatch> {
    await link.query('SAVEPOINT txscope_watch')
    return new CommitWatch(link, await countCommitting(link))
  }

  /** The status flag would not do: after COMMIT AND CHAIN it shows a transaction too, but a new one has no savepoints. */
  async isSameTransaction(): Promise<boolean> {
    try {
      await this.#link.query('RELEASE SAVEPOINT txscope_watch')
      return true
    } catch (error) {
      if (errnoOf(error) === Errno.noSuchSavepoint) return false
      throw error
    }
  }

  /** For a statement that ended in a deadlock or the like, which undoes only what was not committed before it. */
  async committedNothing(): Promise<boolean> {
    return (await countCommitting(this.#link)) === this.#before
  }
}

async function countCommitting(link: Link): Promise<number> {
  const counters = await link.read<{ Variable_name: string; Value: string }>(
    `SHOW SESSION STATUS WHERE Variable_name LIKE 'Com%' AND Value <> '0'`,
  )
  return counters
    .filter(({ Variable_name: name }) => String(name).startsWith('Com_') && !HARMLESS.test(String(name)))
    .reduce((sum, { Value }) => sum + Number(Value), 0)
}

import { InvalidOptionsError, UnsupportedError } from 'txscope'
import type { Outcome, Send, TwoPhase } from 'txscope/driver'
import { isDatabaseError, sqlState } from './classify.js'
import { quoteLiteral } from './sql/quote.js'

const MAX_GLOBAL_ID_BYTES = 199

/** What two-phase commit needs of a connection. */
export interface Participant {
  globalId(): string | undefined
  /** Ends the transaction with `sql`, which has worked only if the server answers with `tag`. */
  end(sql: string, tag: string): Promise<Outcome>
  execute: Send
  /** The server's warning, if its synchronous standby did not confirm the latest statement. */
  unreplicated(): unknown
}

/** Throws if the server would not prepare a transaction under this name. */
export function checkGlobalId(globalId: string): void {
  if (globalId.includes('\0') || Buffer.byteLength(globalId) > MAX_GLOBAL_ID_BYTES) {
    throw new InvalidOptionsError(
      `A prepared transaction's name has at most ${MAX_GLOBAL_ID_BYTES} bytes and no NUL character. Choose another.`,
    )
  }
}

/** PREPARE TRANSACTION and what follows it. */
export function twoPhase(connection: Participant): TwoPhase {
  return {
    async prepare() {
      const globalId = connection.globalId()
      if (globalId === undefined) {
        return { status: 'rolled-back', cause: new InvalidOptionsError('Begin with a globalId in order to prepare.') }
      }
      const outcome = await connection.end(`PREPARE TRANSACTION ${quoteLiteral(globalId)}`, 'PREPARE TRANSACTION')
      return outcome.status === 'rolled-back' ? { ...outcome, cause: explain(outcome.cause) } : outcome
    },

    async finish(globalId, decision) {
      try {
        const verb = decision === 'commit' ? 'COMMIT' : 'ROLLBACK'
        await connection.execute({ sql: `${verb} PREPARED ${quoteLiteral(globalId)}` })
      } catch (error) {
        if (sqlState(error) === '42704') return false
        throw error
      }
      const cause = connection.unreplicated()
      if (cause) throw new Error('The synchronous standby has not confirmed the end of the transaction.', { cause })
      return true
    },

    async list() {
      const sql = 'SELECT gid FROM pg_prepared_xacts WHERE database = current_database() ORDER BY prepared'
      const { rows } = await connection.execute({ sql, isInternal: true })
      return rows.map(({ gid }) => gid as string)
    },
  }
}

function explain(cause: unknown): unknown {
  if (!isDatabaseError(cause)) return cause
  if (cause.code === '55000' && cause.routine === 'MarkAsPreparing') {
    return new UnsupportedError(
      'This server has prepared transactions switched off. Set max_prepared_transactions above 0 and restart it, ' +
        'or use a saga or an outbox.',
      { cause },
    )
  }
  // A syntax error that no trigger raised comes from a server that does not know the statement.
  const isUnknownStatement = cause.code === '42601' && !cause.where
  if (cause.code !== '0A000' && !isUnknownStatement) return cause
  const message = `The server cannot prepare this transaction: ${cause.message}. Use a saga or an outbox.`
  return new UnsupportedError(message, { cause })
}

/** Another connection, in the same terms for every server. */
export interface Session {
  id: number
  /** Its number, user, database and application. */
  label: string
  isIdle: boolean
  /** The age of its transaction, or `null` if it has none or the doctor may not see it. */
  transactionMs: number | null
  /** How long it has been idle, or running its statement. */
  stateMs: number | null
  /** How long it has waited for a lock, or `null` if it does not. */
  waitMs: number | null
  /** The sessions that it waits for, as far as the server tells. */
  blockedBy: number[]
  /** An excerpt of its current or last statement. */
  statement: string | null
  /** The SQL that ends it, and so frees its locks. */
  end: string
}

/** Stands for every prepared transaction that has no connection, as it does on both servers. */
export const PREPARED: Session = {
  id: 0,
  label: 'a prepared transaction',
  isIdle: false,
  transactionMs: null,
  stateMs: null,
  waitMs: null,
  blockedBy: [],
  statement: null,
  end: '-- Finish the prepared transaction: see prepared_transactions.',
}

export function describeSession({ label, isIdle, transactionMs, stateMs, waitMs, statement }: Session): string {
  const facts = [label]
  if (waitMs !== null) facts.push(`waiting ${formatAge(waitMs)}`)
  if (transactionMs !== null) facts.push(`in a transaction for ${formatAge(transactionMs)}`)
  if (isIdle && stateMs !== null) facts.push(`idle for ${formatAge(stateMs)}`)
  return facts.join(', ') + (statement ? `${isIdle ? ' after' : ''}: ${statement}` : '')
}

export function formatAge(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000))
  if (seconds < 1) return `${Math.max(0, Math.round(ms))}ms`
  if (seconds < 120) return `${seconds}s`
  if (seconds < 7200) return `${Math.floor(seconds / 60)}m`
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)}h` : `${Math.floor(seconds / 86_400)}d`
}

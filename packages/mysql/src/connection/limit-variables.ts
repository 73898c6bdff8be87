import type { Adjustment } from 'txscope/driver'
import type { ServerProfile } from './server-profile.js'

/** The session variables that stand for a scope's limits on this server. */
export function limitVariables(
  { lockTimeoutMs, statementTimeoutMs, idleTimeoutMs }: Adjustment,
  { variables }: Pick<ServerProfile, 'variables'>,
): Map<string, number | undefined> {
  const assignments = new Map<string, number | undefined>()
  const set = (name: string, ms: number | null | undefined, convert: (ms: number) => number): void => {
    if (ms !== undefined) assignments.set(name, ms === null ? undefined : convert(ms))
  }
  // The first variable limits waits for rows, and the second waits for tables.
  set('innodb_lock_wait_timeout', lockTimeoutMs, wholeSeconds)
  set('lock_wait_timeout', lockTimeoutMs, wholeSeconds)
  if (variables.has('max_statement_time')) set('max_statement_time', statementTimeoutMs, (ms) => ms / 1000)
  if (variables.has('max_execution_time')) set('max_execution_time', statementTimeoutMs, (ms) => ms)
  set(
    variables.has('idle_transaction_timeout') ? 'idle_transaction_timeout' : 'wait_timeout',
    idleTimeoutMs,
    wholeSeconds,
  )
  return assignments
}

/** Rounded up, because 0 would mean no wait or no limit. */
export function wholeSeconds(ms: number): number {
  return Math.ceil(ms / 1000)
}

import { formatAge } from '../activity/session.js'
import { checkTimeout } from '../check-timeout.js'
import { ok, warn, type Finding } from '../finding.js'
import type { Server } from './server.js'

const HOUR_MS = 3_600_000

/** Checks what a transaction gets if it asks for nothing. */
export function checkDefaults(server: Server): Finding[] {
  // Most of these cannot be turned off. They default to hours or a year instead, which comes to the same.
  const timeout = (name: string, kind: Parameters<typeof checkTimeout>[1], seconds: number, unitMs = 1000): Finding => {
    const ms = Number(server.variable(name)) * unitMs
    const isOff = ms === 0 && kind !== 'lock'
    const fix = server.change(name, String((seconds * 1000) / unitMs))
    if (ms > HOUR_MS) return warn(name, `${formatAge(ms)}, which is as good as off: locks stay held that long.`, fix)
    return checkTimeout(name, kind, isOff ? undefined : formatAge(ms), fix)
  }
  return [
    checkIsolation(server),
    timeout('innodb_lock_wait_timeout', 'lock', 10),
    timeout('lock_wait_timeout', 'lock', 60),
    ...(server.isMariadb
      ? [timeout('max_statement_time', 'statement', 30), timeout('idle_transaction_timeout', 'idle', 60)]
      : [timeout('max_execution_time', 'statement', 30, 1), timeout('wait_timeout', 'idle', 600)]),
  ]
}

function checkIsolation(server: Server): Finding {
  const name = server.variable('transaction_isolation') ? 'transaction_isolation' : 'tx_isolation'
  const level = server.variable(name)?.toLowerCase().replace('-', ' ')
  const found = (consequence: string): string => `The default is ${level}. ${consequence}`
  if (level === 'read uncommitted') {
    const message = found('Transactions read writes that may yet be rolled back.')
    return warn('isolation', message, server.change(name, "'READ-COMMITTED'"))
  }
  if (level === 'serializable') return ok('isolation', found('Reads take locks, so expect deadlocks and retry them.'))
  if (level === 'repeatable read' && server.variable('innodb_snapshot_isolation') === 'ON') {
    return ok('isolation', found('Write skew is possible, and transactions must be ready to retry.'))
  }
  return ok(
    'isolation',
    found('Read-then-write code loses updates unless it takes a lock, checks a version or asks for more.'),
  )
}

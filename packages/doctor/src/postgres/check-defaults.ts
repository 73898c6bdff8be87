import { checkTimeout } from '../check-timeout.js'
import { ok, type Finding } from '../finding.js'
import type { Server } from './server.js'

const READ_COMMITTED = 'Read-then-write code loses updates unless it takes a lock, checks a version or asks for more.'

const ISOLATION: Record<string, string> = {
  'read uncommitted': `Here that is the same as read committed. ${READ_COMMITTED}`,
  'read committed': READ_COMMITTED,
  'repeatable read': 'Write skew is possible, and transactions must be ready to retry.',
  serializable: 'Transactions must be ready to retry.',
}

const TIMEOUTS = [
  ['lock_timeout', 'lock', '10s'],
  ['statement_timeout', 'statement', '30s'],
  ['idle_in_transaction_session_timeout', 'idle', '1min'],
] as const

/** Checks what a transaction gets if it asks for nothing. */
export function checkDefaults(server: Server): Finding[] {
  const level = server.setting('default_transaction_isolation')
  return [
    ok('isolation', `The default is ${level}. ${ISOLATION[level]}`),
    ...TIMEOUTS.map(([name, kind, suggestion]) => {
      const value = server.setting(name)
      return checkTimeout(name, kind, value === '0' ? undefined : value, server.change(name, suggestion, 'database'))
    }),
  ]
}

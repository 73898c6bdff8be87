import { fail, ok, warn, type Finding } from '../finding.js'
import { blockingTree } from './blocking-tree.js'
import { describeSession, formatAge, PREPARED, type Session } from './session.js'

/** What keeps the doctor from seeing every connection, and the SQL that lifts it. */
export interface BlindSpot {
  reason: string
  fix: string[]
}

/** Checks the server's other connections. With a blind spot, finding nothing is not reported as being well. */
export function checkActivity(sessions: Session[], olderThanMs: number, blindSpot?: BlindSpot): Finding[] {
  const findings = [
    checkBlocking(sessions, olderThanMs),
    checkLongTransactions(sessions, olderThanMs),
    checkIdleTransactions(sessions, olderThanMs),
  ]
  if (!blindSpot) return findings
  const message = `${blindSpot.reason}, so blocked, long and idle transactions may go unseen.`
  return [warn('visibility', message, blindSpot.fix), ...findings.filter(({ severity }) => severity !== 'ok')]
}

function checkBlocking(sessions: Session[], olderThanMs: number): Finding {
  const waits = sessions.flatMap(({ waitMs }) => waitMs ?? [])
  if (waits.length === 0) return ok('blocking', 'Nobody waits for a lock.')
  const longest = Math.max(...waits)
  const { roots, lines } = blockingTree([PREPARED, ...sessions])
  return (longest >= olderThanMs ? fail : warn)(
    'blocking',
    `${waits.length} waiting for a lock, for up to ${formatAge(longest)}. ` +
      'Each holds a connection, and locks of its own, until those above it end.',
    roots.map(({ label, waitMs, blockedBy, end }) =>
      waitMs !== null && blockedBy.length === 0
        ? `-- The server does not say whom ${label} waits for. Look among the oldest transactions.`
        : end,
    ),
    lines,
  )
}

function checkLongTransactions(sessions: Session[], olderThanMs: number): Finding {
  const open = oldestFirst(sessions, ({ transactionMs }) => transactionMs)
  const long = open.filter(({ transactionMs }) => transactionMs! >= olderThanMs)
  const age = formatAge(olderThanMs)
  if (long.length === 0) return ok('long_transactions', `None has been open for ${age}.`)
  return warn(
    'long_transactions',
    `${long.length} open for ${age} or more. A transaction keeps its locks, and old row versions, for as long as it lasts.`,
    long.map(({ end }) => end),
    long.map(describeSession),
  )
}

function checkIdleTransactions(sessions: Session[], olderThanMs: number): Finding {
  const idle = oldestFirst(sessions, ({ isIdle, transactionMs, stateMs }) =>
    isIdle && transactionMs !== null ? stateMs : null,
  )
  const long = idle.filter(({ stateMs }) => stateMs! >= olderThanMs)
  const age = formatAge(olderThanMs)
  if (idle.length === 0) return ok('idle_transactions', 'No connection is idle in a transaction.')
  if (long.length === 0) {
    return ok('idle_transactions', `${idle.length} idle, but none for ${age}. The longest:`, [
      describeSession(idle[0]!),
    ])
  }
  return warn(
    'idle_transactions',
    `${long.length} idle for ${age} or more, with locks held. The application forgot to commit, or waits for something else.`,
    long.map(({ end }) => end),
    long.map(describeSession),
  )
}

function oldestFirst(sessions: Session[], ageOf: (session: Session) => number | null): Session[] {
  return sessions.filter((session) => ageOf(session) !== null).sort((a, b) => ageOf(b)! - ageOf(a)!)
}

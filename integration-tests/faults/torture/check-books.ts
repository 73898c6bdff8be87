import { ACCOUNTS, OPENING_BALANCE, type Books, type LedgerRow } from './books.js'
import type { CallRecord } from './journal.js'
import { isKept } from './order.js'

export type Offence =
  | 'money made or lost'
  | 'balance differs from the ledger'
  | 'acknowledged but missing'
  | 'refused but present'
  | 'applied twice'
  | 'applied in part'
  | 'never ordered'
  | 'hook disagrees with run'
  | 'unexplained error'
  | 'teller crashed'

export interface Violation {
  readonly offence: Offence
  readonly detail: string
}

/** Compares what each caller was told with what the database holds. */
export function checkBooks(books: Books, calls: ReadonlyMap<string, CallRecord>): Violation[] {
  const byCall = groupBy(books.ledger, 'call')
  const byRequest = groupBy(books.ledger, 'request')
  const violations = [...checkMoney(books)]
  for (const call of byCall.keys()) if (!calls.has(call)) violations.push({ offence: 'never ordered', detail: call })
  for (const [request, rows] of byRequest) {
    if (new Set(rows.map(({ leg }) => leg)).size === rows.length) continue
    violations.push({ offence: 'applied twice', detail: `${request}: ${JSON.stringify(rows)}` })
  }
  for (const record of calls.values()) {
    const rows = byRequest.get(record.order.request) ?? []
    for (const offence of checkCall(record, rows))
      violations.push({ offence, detail: JSON.stringify({ ...record, rows }) })
  }
  return violations
}

function* checkMoney({ balances, ledger }: Books): Iterable<Violation> {
  const surplus = balances.reduce((sum, balance) => sum + balance, 0) - ACCOUNTS * OPENING_BALANCE
  if (surplus !== 0) yield { offence: 'money made or lost', detail: String(surplus) }

  const expected = Array<number>(ACCOUNTS).fill(OPENING_BALANCE)
  for (const { source, target, amount } of ledger) {
    expected[source]! -= amount
    expected[target]! += amount
  }
  for (const [id, balance] of expected.entries()) {
    if (balances[id] === balance) continue
    yield { offence: 'balance differs from the ledger', detail: `account ${id} has ${balances[id]}, not ${balance}` }
  }
}

/** `rows` are those of the call's request, whichever call wrote them. */
function* checkCall({ order, answer, afterCommits }: CallRecord, rows: readonly LedgerRow[]): Iterable<Offence> {
  const own = rows.filter(({ call }) => call === order.call)
  const kept = order.legs.flatMap((leg, index) => (isKept(leg) ? [index] : []))
  const written = [...new Set(own.map(({ leg }) => leg))].sort()
  // This much holds even for an unknown outcome, or a caller that was killed.
  if (own.length > 0 && String(written) !== String(kept)) yield 'applied in part'
  if (!answer) return

  const mayCommit = order.ending === 'return' || order.ending === 'abort'
  if (own.length > 0 && (answer.said === 'refused' || answer.said === 'nonsense' || !mayCommit)) {
    yield 'refused but present'
  }
  if (answer.said === 'done' && !rows.some(({ call }) => call === (answer.by ?? call))) yield 'acknowledged but missing'
  if (afterCommits !== (answer.said === 'done' && answer.by === order.call ? 1 : 0)) yield 'hook disagrees with run'
  if (answer.said === 'nonsense') yield 'unexplained error'
}

function groupBy(rows: readonly LedgerRow[], column: 'call' | 'request'): Map<string, LedgerRow[]> {
  const groups = new Map<string, LedgerRow[]>()
  for (const row of rows) groups.set(row[column], [...(groups.get(row[column]) ?? []), row])
  return groups
}

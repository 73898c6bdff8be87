import type pg from 'pg'
import type { ErrorKind } from 'txscope'

const KINDS: Readonly<Record<string, ErrorKind>> = {
  '40001': 'serialization',
  '40P01': 'deadlock',
  '55P03': 'lock-unavailable',
  '57014': 'timeout', // statement_timeout, or a cancel
  '25P03': 'timeout', // idle_in_transaction_session_timeout
  '25P04': 'timeout', // transaction_timeout
  '23505': 'unique-violation',
  '23503': 'foreign-key-violation',
  '23001': 'foreign-key-violation', // ON DELETE RESTRICT, from PostgreSQL 18
  '23514': 'check-violation',
  '25006': 'read-only',
  '53300': 'connection', // too many connections
}

const SOCKET_CODES = new Set([
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  'ENOTFOUND',
  'EPIPE',
  'ETIMEDOUT',
])

/** How PostgreSQL's relatives say that they lack a feature, a piece of syntax or a function. */
const LACKING = new Set(['0A000', '42601', '42883'])

/** Where a standby refuses the BEGIN of a transaction that is to write. It calls that an unsupported feature. */
const STANDBY_CHECKS = /^(?:call_(?:bool|enum)_check_hook|GetSerializableTransactionSnapshot)$/

const marked = new WeakMap<object, ErrorKind>()

/** Records what the driver saw happen, for the errors of pg's that have nothing but a message. */
export function markError(error: unknown, kind: ErrorKind): void {
  if (typeof error === 'object' && error !== null) marked.set(error, kind)
}

const cured = new WeakSet<object>()

/** Records that an error came only of the driver's own named statements or gates. */
export function markCured(error: object): void {
  cured.add(error)
}

/** See `Driver.isCuredByRetry`. */
export function isCuredByRetry(error: unknown): boolean {
  return cured.has(error as object)
}

/** Whether the server sent `error`. It may come from any copy of pg, so its shape decides. */
export function isDatabaseError(error: unknown): error is pg.DatabaseError & { code: string } {
  const { code, severity } = (error ?? {}) as { code?: unknown; severity?: unknown }
  return typeof code === 'string' && typeof severity === 'string' && /^[0-9A-Z]{5}$/.test(code)
}

/** The SQLSTATE of an error that the server sent. */
export function sqlState(error: unknown): string | undefined {
  return isDatabaseError(error) ? error.code : undefined
}

/** Whether the server answered that it does not have what a statement of txscope's asked for. */
export function isLacking(error: unknown): error is pg.DatabaseError {
  return isDatabaseError(error) && LACKING.has(error.code)
}

/** The kind of an error from pg; `undefined` for any other value. */
export function classify(error: unknown): ErrorKind | undefined {
  if (typeof error !== 'object' || error === null) return undefined
  if (!isDatabaseError(error)) {
    return marked.get(error) ?? (SOCKET_CODES.has((error as { code: string }).code) ? 'connection' : undefined)
  }
  // 08P01 is all that PgBouncer ever says before it hangs up, but also the answer to a wrong number of parameters.
  if (error.code === '08P01') return marked.get(error) ?? (error.severity === 'FATAL' ? 'connection' : 'other')
  if (error.code.startsWith('08') || error.code.startsWith('57P0')) return 'connection'
  if (error.code === '0A000' && STANDBY_CHECKS.test(error.routine ?? '')) return 'read-only'
  return KINDS[error.code] ?? marked.get(error) ?? 'other'
}

import type { Attributes } from '@opentelemetry/api'
import { TransactionError } from 'txscope'
import { isError, type Driver } from 'txscope/driver'

/** Where ORMs keep the error that they wrap. */
const WRAPPED = ['cause', 'original', 'driverError'] as const
const MAX_WRAPPERS = 32

/** Names an error by its class and code alone. A message or stack can quote a statement's values. */
export function errorAttributes(error: unknown, driver: Driver): Attributes {
  const code = statusCodeOf(error, driver)
  const className = isError(error) ? error.constructor.name : undefined
  const type = error instanceof TransactionError ? error.name : (code ?? (className || '_OTHER'))
  return { 'error.type': type, ...(code && { 'db.response.status_code': code }) }
}

/** PostgreSQL's SQLSTATE, MySQL's error number, or SQLite's result code. */
function statusCodeOf(error: unknown, driver: Driver): string | undefined {
  const layers = new Set([error])
  for (const layer of layers) {
    if (typeof layer !== 'object' || layer === null || layers.size > MAX_WRAPPERS) continue
    const fields = layer as Record<string, unknown>
    // A socket's error has a code too, but not from the database.
    const code = driver.classify(layer) && !fields.syscall && (fields.errno ?? fields.errcode ?? fields.code)
    if (typeof code === 'string' || typeof code === 'number') return String(code)
    for (const property of WRAPPED) layers.add(fields[property])
  }
  return undefined
}

import { withCallers } from '../callers.js'
import { TransactionError } from '../errors.js'
import type { Driver } from '../port/index.js'

/** The engine's and the database's errors get the caller's frames. The caller's own are left as they are. */
export function traced(driver: Pick<Driver, 'classify'>, error: unknown): unknown {
  const isOurs = error instanceof TransactionError || (error instanceof Error && driver.classify(error) !== undefined)
  return isOurs ? withCallers(error) : error
}

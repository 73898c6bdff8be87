import { withCallers } from '../callers.js'
import { isError, TransactionError } from '../errors.js'
import type { Driver } from '../port/index.js'

/** The engine's and the database's errors get the caller's frames. The caller's own are left as they are. */
export function traced(driver: Pick<Driver, 'classify'>, error: unknown): unknown {
  const isOurs = error instanceof TransactionError || (isError(error) && driver.classify(error) !== undefined)
  return isOurs ? withCallers(error) : error
}

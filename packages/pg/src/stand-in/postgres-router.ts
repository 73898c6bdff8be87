import type pg from 'pg'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf, type Router } from 'txscope/driver'

/** The router of `txm`, which `caller` can use only on PostgreSQL. */
export function postgresRouter(txm: TransactionManager<pg.Pool>, caller: string): Router {
  const { driver, router } = engineOf(txm)
  if (driver.system === 'postgresql') return router
  throw new InvalidOptionsError(
    `${caller} of @txscope/pg was given a manager on ${driver.system}. Pass one that was made with pgDriver().`,
  )
}

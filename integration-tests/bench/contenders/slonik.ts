import { createPool, sql } from 'slonik'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export async function open({ url, isolation, locks, onRetry }: Setup): Promise<Contender> {
  const pool = await createPool(url, {
    maximumPoolSize: POOL_SIZE,
    idleTimeout: 'DISABLE_TIMEOUT',
    // Its own retries have no back-off.
    transactionRetryLimit: 0,
  })
  const lock = locks ? sql.fragment`order by id for no key update` : sql.fragment``
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        pool.transaction(async (tx) => {
          if (isolation === 'serializable') await tx.query(sql.unsafe`set transaction isolation level serializable`)
          const rows = await tx.any(sql.unsafe`select id, balance from accounts where id in (${from}, ${to}) ${lock}`)
          const [source, target] = balancesOf(rows as Account[], from)
          await tx.query(sql.unsafe`update accounts set balance = ${source - amount} where id = ${from}`)
          await tx.query(sql.unsafe`update accounts set balance = ${target + amount} where id = ${to}`)
        }),
      ),
    close: () => pool.end(),
  }
}

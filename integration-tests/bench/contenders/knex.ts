import knex from 'knex'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const db = knex({ client: 'pg', connection: url, pool: { min: POOL_SIZE, max: POOL_SIZE } })
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        db.transaction(
          async (trx) => {
            const read = trx<Account>('accounts').whereIn('id', [from, to])
            const [source, target] = balancesOf(await (locks ? read.orderBy('id').forNoKeyUpdate() : read), from)
            await trx('accounts')
              .where({ id: from })
              .update({ balance: source - amount })
            await trx('accounts')
              .where({ id: to })
              .update({ balance: target + amount })
          },
          { isolationLevel: isolation },
        ),
      ),
    close: () => db.destroy(),
  }
}

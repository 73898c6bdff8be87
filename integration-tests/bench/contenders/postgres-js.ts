import postgres from 'postgres'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

/** With its default of prepared statements, and the two updates pipelined. */
export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const pool = postgres(url, { max: POOL_SIZE })
  const mode = `isolation level ${isolation}`
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        pool.begin(mode, async (sql) => {
          const rows = locks
            ? await sql<
                Account[]
              >`select id, balance from accounts where id in (${from}, ${to}) order by id for no key update`
            : await sql<Account[]>`select id, balance from accounts where id in (${from}, ${to})`
          const [source, target] = balancesOf(rows, from)
          await Promise.all([
            sql`update accounts set balance = ${source - amount} where id = ${from}`,
            sql`update accounts set balance = ${target + amount} where id = ${to}`,
          ])
        }),
      ),
    close: () => pool.end(),
  }
}

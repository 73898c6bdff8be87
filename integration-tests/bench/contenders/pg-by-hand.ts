import { balancesOf, type Account, type Contender, type Setup } from './contender.js'
import { openTransactor } from './pg-transaction.js'
import { LOCK, READ, WRITE } from './sql.js'

export function open(setup: Setup): Contender {
  const { transact, close } = openTransactor(setup)
  const read = setup.locks ? LOCK : READ
  return {
    transfer: (from, to, amount) =>
      transact(async (query) => {
        const { rows } = await query<Account>(read, [from, to])
        const [source, target] = balancesOf(rows, from)
        await query(WRITE, [source - amount, from])
        await query(WRITE, [target + amount, to])
      }),
    close,
  }
}

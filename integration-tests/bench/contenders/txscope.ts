import { rowLock } from 'txscope'
import { balancesOf, type Account, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { READ, WRITE } from './sql.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation, writes } = setup
  return {
    transfer(from, to, amount) {
      const locks = setup.locks ? [rowLock<Account>('accounts', [from, to])] : []
      return txm.run({ name: 'transfer', isolation, locks }, async (tx) => {
        const rows = tx.locked[0] ?? (await tx.query<Account>(READ, [from, to])).rows
        const [source, target] = balancesOf(rows, from)
        const debit = [source - amount, from]
        const credit = [target + amount, to]
        if (writes === 'buffered') {
          tx.bufferWrite(WRITE, debit)
          tx.bufferWrite(WRITE, credit)
        } else if (writes === 'together') {
          await Promise.all([tx.query(WRITE, debit), tx.query(WRITE, credit)])
        } else {
          await tx.query(WRITE, debit)
          await tx.query(WRITE, credit)
        }
      })
    },
    close,
  }
}

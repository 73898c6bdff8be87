import { mysqlDriver } from '@txscope/mysql'
import { createPool } from 'mysql2/promise'
import { createTransactionManager, rowLock } from 'txscope'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from '../contender.js'
import { WRITE } from './sql.js'

/** It always locks, and awaits its updates one by one. */
export function open({ url, isolation, onRetry }: Setup): Contender {
  const pool = createPool({ uri: url, connectionLimit: POOL_SIZE })
  const txm = createTransactionManager({ driver: mysqlDriver(pool) })
  txm.on('retry', onRetry)
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock<Account>('accounts', [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await tx.query(WRITE, [source - amount, from])
        await tx.query(WRITE, [target + amount, to])
      }),
    close: () => txm.close().then(() => pool.end()),
  }
}

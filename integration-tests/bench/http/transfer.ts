import { rowLock, type ScopeOptions, type TransactionManager } from 'txscope'
import { balancesOf, type Account } from '../contenders/contender.js'
import { openTransactor } from '../contenders/pg-transaction.js'
import { LOCK, WRITE } from '../contenders/sql.js'

/** A request's body. */
export interface Transfer {
  readonly from: number
  readonly to: number
  readonly amount: number
}

/** A response's body. */
export interface Receipt {
  readonly balance: number
}

export type Work = (transfer: Transfer) => Promise<Receipt>

/** The transfer as one would write it with pg alone: BEGIN, lock, two updates, COMMIT, in a retry loop. */
export function byHand(url: string): Work {
  const { transact } = openTransactor({ url, isolation: 'read committed', locks: true, onRetry: () => {} })
  return (transfer) =>
    transact(async (query) => move(query, (await query<Account>(LOCK, [transfer.from, transfer.to])).rows, transfer))
}

export function optionsOf({ from, to }: Transfer): ScopeOptions {
  return { isolation: 'read committed', locks: [rowLock('accounts', [from, to])] }
}

/** How a scope sends its updates. */
export type Writes = 'awaited' | 'buffered'

/** The same statements, for a scope that has `optionsOf` the transfer. */
export function inScope(txm: TransactionManager, writes: Writes = 'awaited'): Work {
  return (transfer) => {
    const tx = txm.current()!
    const write: Write = (sql, params) => (writes === 'awaited' ? tx.query(sql, params) : tx.bufferWrite(sql, params))
    return move(write, tx.locked[0] as unknown as Account[], transfer)
  }
}

type Write = (sql: string, params: unknown[]) => unknown

async function move(write: Write, rows: readonly Account[], { from, to, amount }: Transfer): Promise<Receipt> {
  const [source, target] = balancesOf(rows, from)
  await write(WRITE, [source - amount, from])
  await write(WRITE, [target + amount, to])
  return { balance: source - amount }
}

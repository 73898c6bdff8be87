/** The ways in which a contender may be tuned. Each ignores those that it does not have. */
export interface Tuning {
  /** Whether statements are prepared under a name, and kept on the connection. */
  readonly prepare?: boolean
  /** How a scope sends its writes. They are awaited one by one unless this says otherwise. */
  readonly writes?: 'together' | 'buffered'
}

/** How a transfer is to be made. Every contender gets the same, except for its tuning. */
export interface Setup extends Tuning {
  readonly url: string
  readonly isolation: 'read committed' | 'serializable'
  /** Whether the two accounts are locked, in order, as they are read. */
  readonly locks: boolean
  readonly onRetry: () => void
}

/**
 * One way to write a transfer: read two accounts, then write both new balances. In the order workload, customer `from`
 * orders `amount` of product `to`.
 */
export interface Contender {
  transfer(from: number, to: number, amount: number): Promise<unknown>
  close(): Promise<unknown>
}

export interface Account {
  id: number
  balance: number
}

export const POOL_SIZE = 10

/** The balances of `from` and `to`, out of their rows in any order. */
export function balancesOf(rows: readonly Account[], from: number): [from: number, to: number] {
  const [first, second] = rows as [Account, Account]
  return first.id === from ? [first.balance, second.balance] : [second.balance, first.balance]
}

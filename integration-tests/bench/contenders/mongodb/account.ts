export interface AccountDocument {
  _id: number
  balance: number
}

/** The balances of `from` and the other account, out of their documents in any order. */
export function balancesOf(documents: readonly AccountDocument[], from: number): [from: number, to: number] {
  const [first, second] = documents as [AccountDocument, AccountDocument]
  return first._id === from ? [first.balance, second.balance] : [second.balance, first.balance]
}

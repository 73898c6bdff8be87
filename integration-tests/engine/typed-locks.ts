// Compiled by required-locks.test.ts, and never run.
import { advisoryLock, rowLock, type Lock, type Transaction, type TransactionManager } from 'txscope'
import { expectTypeOf } from 'vitest'

type Account = { id: number; balance: number }
type Row = Record<string, unknown>

declare const txm: TransactionManager
declare const ids: number[]
declare const maybe: boolean
declare function useAny(tx: Transaction): void

const pair = rowLock<Account>('accounts', [1, 2], { required: true })
await txm.run({ locks: [pair, rowLock<Account>('accounts', [3]), advisoryLock('a')] }, async (tx) => {
  expectTypeOf(tx.locked).toEqualTypeOf<[[Account, Account], Account[], never[]]>()
  useAny(tx)

  const more = await tx.lock(
    rowLock('accounts', [1, 2, 3, 4, 5], { required: true }),
    rowLock<Account>('accounts', ids, { required: true }),
    rowLock<Account>('seats', [['AB', 1]], { key: ['flight', 'seat'], required: true }),
    rowLock<Account>('accounts', [1, 2], { required: maybe }),
  )
  expectTypeOf(more).toEqualTypeOf<[[Row, Row, Row, Row, Row], Account[], [Account], Account[]]>()
})

await txm.run({ locks: [rowLock('accounts', [1, 2], { required: true })] }, (tx) => {
  expectTypeOf(tx.locked).toEqualTypeOf<[[Row, Row]]>()
})

export const locks: Lock[] = [pair]

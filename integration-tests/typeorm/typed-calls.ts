// Compiled by set-up.test.ts, and never run.
import { claim, modifyVersioned, rowLock, scopedDataSource, updateVersioned } from '@txscope/typeorm'
import type { TransactionManager } from 'txscope'
import { DataSource } from 'typeorm'

declare const txm: TransactionManager
declare class Account {
  id: number
  name: string
  balance: number
  version: number
  close(): void
}

const source: DataSource = scopedDataSource(txm, (options) => new DataSource({ ...options, entities: [Account] }))
scopedDataSource(txm, (options) => new DataSource({ ...options, type: 'postgres', schema: 'app', logging: true }))
scopedDataSource(txm, (options) => new DataSource({ ...options, type: 'mariadb', timezone: 'Z' }))
const accounts = source.getRepository(Account)

await txm.run({ locks: [rowLock(accounts, [1, 2], { required: true })] }, (tx): [Account, Account] => tx.locked[0])
await txm.run({ locks: [rowLock(accounts, ['Ann'], { key: 'name' })] }, (tx): Account[] => tx.locked[0])
rowLock(accounts, [[1, 'Ann']], { key: ['id', 'name'] })
// @ts-expect-error The id is a number.
rowLock(accounts, ['1'])
// @ts-expect-error A method is no key.
rowLock(accounts, [1], { key: 'close' })

export const claimed: Account[] = await claim(accounts, { where: { name: 'Ann' }, orderBy: { id: 'asc' }, limit: 1 })
// @ts-expect-error The balance is a number.
await updateVersioned(accounts, { where: { id: 1 }, version: 1, set: { balance: '1' } })
await modifyVersioned(accounts, { where: { id: 1 } }, ({ balance }) => ({ balance: balance + 1 }))

// Compiled by types.test.ts, and never run.
import {
  claim,
  deleteVersioned,
  modifyVersioned,
  rowLock,
  scopedKysely,
  tableLock,
  updateVersioned,
} from '@txscope/kysely'
import { Kysely, type ColumnType, type Generated, type Transaction } from 'kysely'
import type { TransactionManager } from 'txscope'

interface Database {
  jobs: { id: string; state: 'new' | 'done'; tags: string[]; version: string }
  accounts: { id: Generated<number>; balance: number; opened: ColumnType<Date, never, never>; version: number }
  'travel.seats': { flight: string; seat: number; holder: string | null; revision: number }
}
type Account = { id: number; balance: number; opened: Date; version: number }

/** Compiles only if `value` has exactly the type `Expected`, which `any` does not. */
declare function exactly<Expected>(): <Actual>(
  value: Actual & (0 extends 1 & Actual ? never : [Actual, Expected] extends [Expected, Actual] ? unknown : never),
) => void

declare const db: Kysely<Database>
declare const trx: Transaction<Database>
declare const txm: TransactionManager<unknown>

exactly<Kysely<Database>>()(scopedKysely(txm, (dialect) => new Kysely<Database>({ dialect })))
// @ts-expect-error It takes a function.
scopedKysely(txm, db)

const seats = rowLock(trx, 'travel.seats', [['AB1', 3]], { key: ['flight', 'seat'], mode: 'update' })
await txm.run({ locks: [rowLock(db, 'accounts', [1, 2]), seats, tableLock(db, 'accounts')] }, (tx) => {
  const [accounts, [seat]] = tx.locked
  exactly<Account[]>()(accounts)
  exactly<string | null | undefined>()(seat?.holder)
})
const pair = rowLock(db, 'accounts', [1, 2], { required: true })
const oneSeat = rowLock(db, 'travel.seats', [['AB1', 3]], { key: ['flight', 'seat'], required: true })
await txm.run({ locks: [pair, oneSeat] }, (tx) => {
  exactly<[Account, Account]>()(tx.locked[0])
  exactly<string | null>()(tx.locked[1][0].holder)
})
// @ts-expect-error the key is a number
rowLock(db, 'accounts', ['1'], { required: true })
rowLock(db, 'travel.seats', ['ann'], { key: 'holder' })
rowLock(db.withSchema('bank'), 'accounts', [1], { wait: 'nowait' })
const controlled = await db.startTransaction().execute()
rowLock(controlled, 'accounts', [1])
rowLock(await controlled.savepoint('s').execute(), 'accounts', [1])

// @ts-expect-error no such table
rowLock(db, 'acounts', [1])
// @ts-expect-error the key is a number
rowLock(db, 'accounts', ['1'])
// @ts-expect-error no such column
rowLock(db, 'accounts', [1], { key: 'number' })
// @ts-expect-error the table has no id
rowLock(db, 'travel.seats', [1])
// @ts-expect-error null is no key
rowLock(db, 'travel.seats', [null], { key: 'holder' })
// @ts-expect-error the parts are the wrong way round
rowLock(db, 'travel.seats', [[3, 'AB1']], { key: ['flight', 'seat'] })
// @ts-expect-error a part is missing
rowLock(db, 'travel.seats', [['AB1']], { key: ['flight', 'seat'] })
// @ts-expect-error no such table
tableLock(db, 'acounts')

const table = 'accounts'
exactly<Account[]>()(await claim(db, { table, where: { balance: 0 }, orderBy: { id: 'asc' }, limit: 1 }))
await claim(db, { table, where: { sql: 'balance > $1', params: [0] }, limit: 1 })
await claim(db, { table: 'travel.seats', where: { holder: null }, limit: 1 })
// @ts-expect-error no such table
await claim(db, { table: 'acounts', limit: 1 })
// @ts-expect-error a column of another table
await claim(db, { table, where: { seat: 1 }, limit: 1 })
// @ts-expect-error the balance is a number
await claim(db, { table, where: { balance: 'none' }, limit: 1 })
// @ts-expect-error no such column
await claim(db, { table, orderBy: { age: 'asc' }, limit: 1 })

const where = { id: 1 }
exactly<Account>()(await updateVersioned(db, { table, where, version: 1, set: { balance: 1 } }))
await updateVersioned(db, { table: 'travel.seats', where: { seat: 1 }, column: 'revision', version: 1, set: {} })
// @ts-expect-error no such column
await updateVersioned(db, { table, where, version: 1, set: { balanse: 1 } })
// @ts-expect-error the column cannot be updated
await updateVersioned(db, { table, where, version: 1, set: { opened: new Date() } })
// @ts-expect-error the key is a number
await updateVersioned(db, { table, where: { id: '1' }, version: 1, set: {} })
// @ts-expect-error the table has no column named version
await updateVersioned(db, { table: 'travel.seats', where: { seat: 1 }, version: 1, set: {} })

exactly<Account>()(await deleteVersioned(db, { table, where, version: 1 }))
// @ts-expect-error no such table
await deleteVersioned(db, { table: 'acounts', where, version: 1 })
// @ts-expect-error no such column
await deleteVersioned(db, { table, where, column: 'revision', version: 1 })

exactly<Account>()(await modifyVersioned(db, { table, where }, async (row) => ({ balance: row.balance + 1 })))
// @ts-expect-error the balance is a number
await modifyVersioned(db, { table, where }, () => ({ balance: 'more' }))
// @ts-expect-error no such column
await modifyVersioned(db, { table, where }, () => ({ balanse: 1 }))
// @ts-expect-error no such column, beside one that exists
await modifyVersioned(db, { table, where }, () => ({ balance: 1, balanse: 1 }))
await modifyVersioned(db, { table: 'jobs', where: { state: 'new' } }, () => ({ state: 'done' }))
await modifyVersioned(db, { table, where }, (row) => (row.balance > 0 ? { balance: 0 } : {}))
await modifyVersioned(db, { table: 'jobs', where: { id: 'a' } }, async () => ({ state: 'done', tags: ['a'] }))
await modifyVersioned(db, { table: 'jobs', where: { id: 'a' } }, (job) => ({ state: 'done', tags: [...job.tags, 'a'] }))

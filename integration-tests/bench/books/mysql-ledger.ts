import { createConnection, type RowDataPacket } from 'mysql2/promise'
import type { Account } from '../contenders/contender.js'
import { checkBalances, type Books } from './books.js'

export async function openMysqlLedger(url: string, accounts: number): Promise<Books> {
  const admin = await createConnection(url)
  await admin.query('create table if not exists accounts (id int primary key, balance int not null)')
  const empty = Array.from({ length: accounts }, (_, index) => [index + 1, 0])
  return {
    async reset() {
      await admin.query('truncate accounts')
      await admin.query('insert into accounts values ?', [empty])
      await admin.query('analyze table accounts')
    },
    async check(tallies) {
      const [rows] = await admin.query<(Account & RowDataPacket)[]>('select id, balance from accounts order by id')
      checkBalances(rows, tallies)
    },
    close: () => admin.end(),
  }
}

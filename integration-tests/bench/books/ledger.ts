import type pg from 'pg'
import type { Account } from '../contenders/contender.js'
import { checkBalances, type Books } from './books.js'

/** Gives a round accounts at zero, with no dead rows from the round before. */
export async function resetLedger(admin: pg.Client, accounts: number): Promise<void> {
  await admin.query('create table if not exists accounts (id int primary key, balance int not null)')
  await admin.query('truncate accounts')
  await admin.query('insert into accounts select id, 0 from generate_series(1, $1::int) as id', [accounts])
  await admin.query('vacuum analyze accounts')
}

export function openLedger(admin: pg.Client, accounts: number): Books {
  return {
    reset: () => resetLedger(admin, accounts),
    async check(tallies) {
      const { rows } = await admin.query<Account>('select id, balance from accounts order by id')
      checkBalances(rows, tallies)
    },
    close: () => admin.end(),
  }
}

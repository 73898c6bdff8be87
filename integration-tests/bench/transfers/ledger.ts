import type pg from 'pg'
import type { Tally } from './drive.js'

/** Gives a round accounts at zero, with no dead rows from the round before. */
export async function resetLedger(admin: pg.Client, accounts: number): Promise<void> {
  await admin.query('create table if not exists accounts (id int primary key, balance int not null)')
  await admin.query('truncate accounts')
  await admin.query('insert into accounts select id, 0 from generate_series(1, $1::int) as id', [accounts])
  await admin.query('vacuum analyze accounts')
}

/** Throws unless each balance is the sum of the transfers that were acknowledged. */
export async function checkLedger(admin: pg.Client, tallies: readonly Pick<Tally, 'changes'>[]): Promise<void> {
  const { rows } = await admin.query<{ id: number; balance: number }>('select id, balance from accounts order by id')
  for (const { id, balance } of rows) {
    const expected = tallies.reduce((sum, { changes }) => sum + (changes.get(id) ?? 0), 0)
    if (balance !== expected) throw new Error(`Account ${id} has ${balance}, but its transfers add up to ${expected}.`)
  }
}

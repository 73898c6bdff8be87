import type pg from 'pg'

export const ACCOUNTS = 5
const OPENING_CENTS = 10_000_000

export interface Transfer {
  id: number
  source: number
  target: number
  cents: number
}

export interface Tables {
  accounts: { id: number; cents: number }
  ledger: Transfer
}

/** What the books show, whatever the tellers believe. */
export interface Audit {
  /** The ids of the transfers in the ledger. */
  recorded: number[]
  /** How much more the bank holds than it opened with. */
  gainedCents: number
  /** How many balances disagree with the ledger. Errors that cancel out in the total show here. */
  wrongBalances: number
}

export interface Bank {
  audit(): Promise<Audit>
}

/** Makes the tables anew, with full accounts and an empty ledger. */
export async function openBank(pool: pg.Pool, schema: string): Promise<Bank> {
  await pool.query(`
    drop table if exists ${schema}.accounts, ${schema}.ledger;
    create table ${schema}.accounts (id int primary key, cents int not null check (cents >= 0));
    create table ${schema}.ledger (id int not null, source int not null, target int not null, cents int not null);
    insert into ${schema}.accounts select id, ${OPENING_CENTS} from generate_series(1, ${ACCOUNTS}) as id`)

  return {
    async audit() {
      const { rows: accounts } = await pool.query<Tables['accounts']>(`select * from ${schema}.accounts`)
      const { rows: ledger } = await pool.query<Transfer>(`select * from ${schema}.ledger`)
      const due = (id: number): number =>
        OPENING_CENTS + sum(ledger.filter((row) => row.target === id)) - sum(ledger.filter((row) => row.source === id))
      return {
        recorded: ledger.map(({ id }) => id),
        gainedCents: sum(accounts) - ACCOUNTS * OPENING_CENTS,
        wrongBalances: accounts.filter(({ id, cents }) => cents !== due(id)).length,
      }
    },
  }
}

function sum(rows: { cents: number }[]): number {
  return rows.reduce((total, { cents }) => total + cents, 0)
}

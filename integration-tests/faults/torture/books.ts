import pg from 'pg'

export const ACCOUNTS = 200
export const OPENING_BALANCE = 1_000_000

/** One leg of a transfer, as the transaction that moved the money wrote it down. */
export interface LedgerRow {
  readonly request: string
  readonly call: string
  readonly leg: number
  readonly source: number
  readonly target: number
  readonly amount: number
}

/** What the database holds. The balances are in the order of the accounts, which count from 0. */
export interface Books {
  readonly balances: readonly number[]
  readonly ledger: readonly LedgerRow[]
}

/** The ledger has no unique constraint, which would refuse the very duplicates that the checker looks for. */
export async function openBooks(url: string): Promise<void> {
  await query(
    url,
    `create table accounts (id int primary key, balance int not null);
     insert into accounts select generate_series(0, ${ACCOUNTS - 1}), ${OPENING_BALANCE};
     create table ledger (request text, call text, leg int, source int, target int, amount int)`,
  )
}

/** The table lock waits for the transactions of killed tellers, whose COMMIT may still be on its way. */
export async function readBooks(url: string): Promise<Books> {
  const [, , accounts, ledger] = await query(
    url,
    'begin; lock table accounts, ledger; select balance from accounts order by id; select * from ledger; commit',
  )
  return { balances: accounts!.rows.map(({ balance }) => balance), ledger: ledger!.rows }
}

async function query(url: string, sql: string): Promise<pg.QueryResult[]> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return [await client.query(sql)].flat()
  } finally {
    await client.end()
  }
}

// An application process on one node. It makes transfers until it is told to stop, and reports what `run` said of each.
import { mysqlDriver } from '@txscope/mysql'
import mysql from 'mysql2/promise'
import { createTransactionManager, rowLock, type Transaction } from 'txscope'

export interface Report {
  id: string
  outcome: 'committed' | string
  attempts: number
}

interface Account {
  id: number
  cents: number
}

const [uri, name, accountCount] = process.argv.slice(2)
const pool = mysql.createPool({ uri, connectionLimit: 3 })
const txm = createTransactionManager({
  driver: mysqlDriver(pool),
  defaults: { retry: { maxAttempts: 50 }, timeoutMs: 90_000 },
})

const setCents = (tx: Transaction, id: number, cents: number) =>
  tx.query('update accounts set cents = ?, version = version + 1 where id = ?', [cents, id])

/** Three ways to read and then write, each of which would lose money if it protected on one node only. */
const WAYS = [
  (from: number, to: number, cents: number) => ({
    options: { locks: [rowLock('accounts', [from, to])] },
    async move(tx: Transaction) {
      const [source, target] = tx.locked[0] as unknown as [Account, Account]
      await setCents(tx, from, source.cents - cents)
      await setCents(tx, to, target.cents + cents)
    },
  }),
  (from: number, to: number, cents: number) => ({
    options: { isolation: 'serializable' as const },
    async move(tx: Transaction) {
      const { rows } = await tx.query<Account>('select * from accounts where id in (?, ?)', [from, to])
      for (const row of rows) await setCents(tx, row.id, row.cents + (row.id === to ? cents : -cents))
    },
  }),
  (from: number, to: number, cents: number) => ({
    options: {},
    async move(tx: Transaction) {
      await tx.modifyVersioned<Account>({ table: 'accounts', where: { id: from } }, (row) => ({
        cents: row.cents - cents,
      }))
      await tx.modifyVersioned<Account>({ table: 'accounts', where: { id: to } }, (row) => ({
        cents: row.cents + cents,
      }))
    },
  }),
]

let count = 0
let isStopping = false
for (const event of ['message', 'disconnect']) process.once(event, () => (isStopping = true))

async function transfer(number: number): Promise<Report> {
  const id = `${name}-${number}`
  const accounts = Number(accountCount)
  const from = (number * 7) % accounts
  const to = (from + 1 + (number % (accounts - 1))) % accounts
  const cents = 1 + (number % 97)
  const { options, move } = WAYS[number % WAYS.length]!(from, to, cents)
  let attempts = 0
  const outcome = await txm
    .run({ ...options, idempotencyKey: id }, async (tx) => {
      attempts = tx.attempt
      await move(tx)
      // The table has no unique key on the transfer, so one that ran twice would show.
      await tx.query('insert into ledger (transfer, source, target, cents) values (?, ?, ?, ?)', [id, from, to, cents])
    })
    .then(() => 'committed', String)
  return { id, outcome, attempts }
}

await Promise.all(
  [1, 2].map(async () => {
    while (!isStopping) {
      const report = await transfer(count++)
      await new Promise((sent) => process.send?.(report, sent))
    }
  }),
)
await txm.close()
await pool.end()
if (process.connected) process.disconnect()

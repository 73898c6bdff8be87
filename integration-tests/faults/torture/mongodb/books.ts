import { mongoDriver } from '@txscope/mongodb'
import { MongoClient } from 'mongodb'
import { createTransactionManager } from 'txscope'
import { ACCOUNTS, OPENING_BALANCE, type Books, type LedgerRow } from '../books.js'

export const DATABASE = 'bank'

export interface Account {
  readonly _id: number
  readonly balance: number
}

export function openBooks(url: string): Promise<void> {
  return withClient(url, async (client) => {
    const accounts = Array.from({ length: ACCOUNTS }, (_, _id) => ({ _id, balance: OPENING_BALANCE }))
    await client.db(DATABASE).collection<Account>('accounts').insertMany(accounts)
    await client.db(DATABASE).createCollection('ledger')
    await createTransactionManager({ driver: mongoDriver(client, { database: DATABASE }) }).migrate()
  })
}

/** From one snapshot and without txscope. The commit of a killed teller may still be on its way. */
export function readBooks(url: string): Promise<Books> {
  return withClient(url, (client) => {
    const database = client.db(DATABASE)
    return client.withSession((started) =>
      started.withTransaction(
        async (session) => {
          const accounts = await database.collection<Account>('accounts').find({}, { session }).sort('_id').toArray()
          const ledger = await database.collection<LedgerRow>('ledger').find({}, { session }).toArray()
          return { balances: accounts.map(({ balance }) => balance), ledger }
        },
        { readConcern: { level: 'snapshot' }, writeConcern: { w: 'majority' } },
      ),
    )
  })
}

export async function withClient<T>(url: string, use: (client: MongoClient) => Promise<T>): Promise<T> {
  const client = new MongoClient(url)
  try {
    return await use(client)
  } finally {
    await client.close()
  }
}

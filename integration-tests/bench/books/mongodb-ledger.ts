import { MongoClient } from 'mongodb'
import type { AccountDocument } from '../contenders/mongodb/account.js'
import { checkBalances, type Books } from './books.js'

export function openMongodbLedger(url: string, size: number): Books {
  const admin = new MongoClient(url)
  const accounts = admin.db().collection<AccountDocument>('accounts')
  return {
    async reset() {
      await accounts.drop()
      await accounts.insertMany(Array.from({ length: size }, (_, index) => ({ _id: index + 1, balance: 0 })))
    },
    async check(tallies) {
      const documents = await accounts.find().toArray()
      checkBalances(
        documents.map(({ _id, balance }) => ({ id: _id, balance })),
        tallies,
      )
    },
    close: () => admin.close(),
  }
}

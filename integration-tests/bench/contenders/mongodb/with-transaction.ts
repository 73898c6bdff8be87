import { MongoClient, type TransactionOptions } from 'mongodb'
import { POOL_SIZE, type Contender, type Setup } from '../contender.js'
import { balancesOf, type AccountDocument } from './account.js'

/** The same as txscope's. */
const CONCERNS: TransactionOptions = { readConcern: { level: 'snapshot' }, writeConcern: { w: 'majority' } }

/** The driver has no locks to declare. Its own loop retries a conflict, for up to two minutes. */
export function open({ url, onRetry }: Setup): Contender {
  const client = new MongoClient(url, { maxPoolSize: POOL_SIZE })
  const accounts = client.db().collection<AccountDocument>('accounts')
  return {
    transfer(from, to, amount) {
      let attempts = 0
      return client.withSession((started) =>
        started.withTransaction(async (session) => {
          if (attempts++ > 0) onRetry()
          const both = await accounts.find({ _id: { $in: [from, to] } }, { session }).toArray()
          const [source, target] = balancesOf(both, from)
          await accounts.updateOne({ _id: from }, { $set: { balance: source - amount } }, { session })
          await accounts.updateOne({ _id: to }, { $set: { balance: target + amount } }, { session })
        }, CONCERNS),
      )
    },
    close: () => client.close(),
  }
}

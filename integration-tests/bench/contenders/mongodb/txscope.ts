import { mongoDriver, rowLock } from '@txscope/mongodb'
import { MongoClient } from 'mongodb'
import { createTransactionManager } from 'txscope'
import { POOL_SIZE, type Contender, type Setup } from '../contender.js'
import { balancesOf, type AccountDocument } from './account.js'

export function open({ url, locks, onRetry }: Setup): Contender {
  const client = new MongoClient(url, { maxPoolSize: POOL_SIZE })
  const txm = createTransactionManager({ driver: mongoDriver(client) })
  const accounts = txm.pool.db().collection<AccountDocument>('accounts')
  txm.on('retry', onRetry)

  async function write(both: readonly AccountDocument[], from: number, to: number, amount: number): Promise<void> {
    const [source, target] = balancesOf(both, from)
    await accounts.updateOne({ _id: from }, { $set: { balance: source - amount } })
    await accounts.updateOne({ _id: to }, { $set: { balance: target + amount } })
  }

  const locking: Contender['transfer'] = (from, to, amount) =>
    txm.run({ name: 'transfer', locks: [rowLock<AccountDocument>('accounts', [from, to])] }, (tx) =>
      write(tx.locked[0], from, to, amount),
    )
  const reading: Contender['transfer'] = (from, to, amount) =>
    txm.run({ name: 'transfer' }, async () =>
      write(await accounts.find({ _id: { $in: [from, to] } }).toArray(), from, to, amount),
    )
  return { transfer: locks ? locking : reading, close: () => txm.close().then(() => client.close()) }
}

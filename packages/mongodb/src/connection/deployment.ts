import type { MongoClient } from 'mongodb'
import { UnsupportedError } from 'txscope'

/** Returns what rejects unless the client's server has transactions. It asks until it has once seen that. */
export function transactionCheck(client: MongoClient): () => Promise<void> {
  let checked: Promise<void> | undefined
  return () => {
    checked ??= refuseStandalone(client).catch((error: unknown) => {
      checked = undefined
      throw error
    })
    return checked
  }
}

async function refuseStandalone(client: MongoClient): Promise<void> {
  const { setName, msg } = await client.db('admin').command({ hello: 1 }, { readPreference: 'primary', raw: false })
  if (setName !== undefined || msg === 'isdbgrid') return
  throw new UnsupportedError(
    'This MongoDB server is in no replica set, so it has no transactions. One member is enough: start it with ' +
      '"mongod --replSet rs0", and run "rs.initiate()" once in mongosh.',
  )
}

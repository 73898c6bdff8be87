// A teller on MongoDB. Each line of its standard input asks it to cut a commit.
import { createInterface } from 'node:readline'
import { mongoDriver } from '@txscope/mongodb'
import { MongoClient } from 'mongodb'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { FLAWS } from '../flaws.js'
import { orderFor } from '../order.js'
import { serve, write } from '../serve.js'
import type { TellerOptions } from '../teller.js'
import { DATABASE } from './books.js'
import { carryOut, forMongodb } from './carry-out.js'
import { commitCutter, type Cut } from './cut-commits.js'

const { url, seed, teller, firstOrder, flaw } = JSON.parse(process.argv[2]!) as TellerOptions

// tsx turns them on, and they make each of the many conflicts' stack traces dear.
process.setSourceMapsEnabled(false)

const cutCommit = commitCutter((sighting) => void write({ sighting }))
createInterface(process.stdin).on('line', (line) => cutCommit(JSON.parse(line) as Cut))

// Four scopes at once, which is fewer than the callers. It looks for a lost server sooner than by default.
const client = new MongoClient(url, { maxPoolSize: 5, minHeartbeatFrequencyMS: 50 })
const txm = createTransactionManager({ driver: mongoDriver(client, { database: DATABASE }) })
const { intercept } = engineOf(txm)
txm.on('retry', () => write({ sighting: 'retries' }))
intercept({ wait: (_attempt, next) => (void write({ sighting: 'waits for admission' }), next()) })
if (flaw) intercept(FLAWS[flaw])

await serve(
  firstOrder,
  (number) => forMongodb(orderFor(seed, teller, number)),
  (order) => carryOut(txm, order),
)
await txm.close()
await client.close()

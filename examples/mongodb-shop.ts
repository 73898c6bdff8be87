// Ten buyers want the last three lamps of a shop on MongoDB. A lock makes them take turns, a cart's key makes a repeated
// request harmless, and the outbox announces each order that committed. It needs mongod installed.
import { EventEmitter, once } from 'node:events'
import { findMongodb, startMongodbReplicaSet } from '@txscope/local-servers'
import { mongoDriver, rowLock } from '@txscope/mongodb'
import { createOutbox } from '@txscope/patterns'
import { MongoClient, type ObjectId } from 'mongodb'
import { createTransactionManager } from 'txscope'

interface Stock {
  _id: string
  units: number
}

const installed = findMongodb()
if (installed.missing) {
  console.error(installed.title('mongodb-shop'))
  process.exit(1)
}
const server = await startMongodbReplicaSet()
const client = new MongoClient(server.url.replace('/?', '/shop?'))

const txm = createTransactionManager({ driver: mongoDriver(client) })
const stock = txm.pool.db().collection<Stock>('stock')
const orders = await txm.pool.db().createCollection('orders')
const outbox = createOutbox<{ order: string }>(txm)
await txm.migrate()
await outbox.migrate()
await stock.insertOne({ _id: 'lamp', units: 3 })

function buy(cart: string, item: string): Promise<ObjectId | null> {
  const lock = rowLock<Stock>('stock', [item], { required: true })
  return txm.run({ name: 'buy', idempotencyKey: cart, locks: [lock] }, async (tx) => {
    const [[{ units }]] = tx.locked
    if (units === 0) return null
    await stock.updateOne({ _id: item }, { $set: { units: units - 1 } })
    const { insertedId } = await orders.insertOne({ cart, item })
    await outbox.add({ topic: 'order.placed', key: item, payload: { order: insertedId.toHexString() } })
    return insertedId
  })
}

const carts = Array.from({ length: 10 }, (_, buyer) => `cart-${buyer}`)
const answers = await Promise.all(carts.map((cart) => buy(cart, 'lamp')))
const placed = answers.filter((order) => order !== null)
console.log(`${placed.length} of ${carts.length} buyers got one`)

const lucky = answers.findIndex((order) => order !== null)
const again = await buy(`cart-${lucky}`, 'lamp')
console.log(`The same cart again: ${again?.equals(answers[lucky]) ? 'the same order' : 'another order'}`)

const broker = new EventEmitter()
const announced = new Set<string>()
const relay = outbox.relay({ publish: ({ payload }) => broker.emit('message', announced.add(payload.order)) })
while (announced.size < placed.length) await once(broker, 'message')
await relay.stop()

const lamp = await stock.findOne({ _id: 'lamp' })
console.log(`${await orders.countDocuments()} orders, ${announced.size} announced, ${lamp?.units} in stock`)

await txm.close()
await client.close()
await server.close()

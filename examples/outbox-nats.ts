// Publishes through an outbox to NATS JetStream. The consumer takes the message's id as its idempotency key, so a
// message that is sent twice still takes effect once. It needs nats-server installed.
import { EventEmitter, once } from 'node:events'
import { startNats } from '@txscope/local-servers/nats'
import { createOutbox } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { connectToBroker, consume, publisher } from './patterns/jetstream.js'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase(`
  create table orders (id text primary key, state text not null);
  create table history (position serial primary key, order_id text not null, state text not null)`)
const server = await startNats()
const nats = await connectToBroker(server.url)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })
const outbox = createOutbox<{ state: string }>(txm)
await txm.migrate()
await outbox.migrate()

// The first answer from the broker is lost, so that message goes out again.
const publish = publisher(nats)
let answers = 0
const relay = outbox.relay({
  publish: async (message) => {
    await publish(message)
    if (++answers === 1) throw new Error('the answer was lost')
  },
  onError: (_, message) => console.log(`Sending "${message?.payload.state}" again`),
})

const recorded = new EventEmitter()
const shipped = once(recorded, 'shipped')
const consuming = consume<{ state: string }>(nats, txm, {
  handle: async ({ key, payload }, tx) => {
    await tx.query('insert into history (order_id, state) values ($1, $2)', [key, payload.state])
    tx.afterCommit(() => recorded.emit(payload.state))
  },
  onError: console.error,
})

const advance = txm.wrap(async (id: string, state: string) => {
  await txm.pool.query('insert into orders values ($1, $2) on conflict (id) do update set state = $2', [id, state])
  await outbox.add({ topic: 'order', key: id, payload: { state } })
  if (state === 'lost') throw new Error('Rolled back, so never sent')
})

await advance('A-1', 'placed')
await advance('A-1', 'paid')
await advance('A-1', 'lost').catch((error: Error) => console.log(error.message))
await advance('A-1', 'shipped')

await shipped
await relay.stop()
await nats.close()
await consuming
await server.close()

const { rows } = await txm.pool.query<{ state: string }>('select state from history order by position')
console.log(`The consumer saw: ${rows.map(({ state }) => state).join(', ')}`)

import { jetstreamManager } from '@nats-io/jetstream'
import { connect } from '@nats-io/transport-node'
import { findNats, startNats } from '@txscope/local-servers'
import { createOutbox } from '@txscope/patterns'
import { describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { useChildren } from './child.js'
import { range, until } from './until.js'

const KEYS = 100
const ROUNDS = 100

const nats = findNats()
const database = await useDatabase()
const startChild = useChildren()

/** Waits until the consumer has acknowledged all that the stream holds, and resolves to how many messages that is. */
async function untilConsumed(url) {
  const connection = await connect({ servers: url })
  const { streams, consumers } = await jetstreamManager(connection)
  const isIdle = ({ num_pending, num_ack_pending }) => num_pending + num_ack_pending === 0
  await until(async () => (await consumers.list('events').next()).every(isIdle))
  const { state } = await streams.info('events')
  await connection.close()
  return state.messages
}

describe.skipIf(nats.missing)(nats.title('an outbox that publishes to NATS JetStream'), () => {
  const title =
    'with relays, consumer and broker killed in turn, each of 10,000 messages takes effect once and in order'

  test(title, { timeout: 400_000 }, async ({ onTestFinished }) => {
    const broker = await startNats()
    onTestFinished(() => broker.close())
    const txm = createManager(database)
    const outbox = createOutbox(txm)
    await txm.migrate()
    await outbox.migrate()
    await database.query('create table effects (position serial primary key, key text not null, n integer not null)')

    const count = (table) => database.value<number>(`select count(*)::int from ${table}`)
    const untilEffects = (least) => until(async () => (await count('effects')) >= least, 300_000, 200)
    const addRounds = async (from, to) => {
      for (const n of range(to).slice(from)) {
        await txm.run(() =>
          Promise.all(range(KEYS).map((key) => outbox.add({ topic: 't', key: `${key}`, payload: n }))),
        )
      }
    }
    const children = range(5).map(startChild)
    const [firstRelay, secondRelay, lastRelay, firstConsumer, lastConsumer] = children

    // Each relay dies after the broker has a message and before the outbox knows.
    await addRounds(0, 40)
    await firstConsumer.play('consumeFromNats', database.url, broker.url, 1_500)
    await firstRelay.play('relayToNats', database.url, broker.url, 500)
    await secondRelay.play('relayToNats', database.url, broker.url, 1_500)
    for (const relay of [firstRelay, secondRelay]) await relay.untilTold('parked').then(() => relay.kill())
    await lastRelay.play('relayToNats', database.url, broker.url)

    // The consumer dies after a COMMIT and before its acknowledgement.
    await firstConsumer.untilTold('parked')
    await firstConsumer.kill()
    await lastConsumer.play('consumeFromNats', database.url, broker.url)

    // The broker dies in full flow, and the application goes on committing without it.
    await untilEffects(2_000)
    await addRounds(40, 70)
    await broker.kill()
    await addRounds(70, ROUNDS)
    await lastRelay.untilTold('publish failed')
    await broker.start()

    await untilEffects(KEYS * ROUNDS)
    await until(async () => (await count('txscope_outbox')) === 0)
    const stored = await untilConsumed(broker.url)
    await Promise.all(children.map((child) => child.kill()))

    expect(stored, 'some messages reached the broker twice').toBeGreaterThan(KEYS * ROUNDS)
    const byKey = await database.column('select array_agg(n order by position) from effects group by key')
    expect(byKey).toEqual(range(KEYS).map(() => range(ROUNDS)))
  })
})

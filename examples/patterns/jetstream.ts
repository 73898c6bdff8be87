import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { AckPolicy, jetstream, jetstreamManager, type JetStreamClient } from '@nats-io/jetstream'
import { connect, nanos, type NatsConnection } from '@nats-io/transport-node'
import type { Message } from '@txscope/patterns'
import type { Transaction, TransactionManager } from 'txscope'

const STREAM = 'events'
/** A partition has one message in flight, which keeps the order of its keys through redeliveries. */
const PARTITIONS = ['p0', 'p1', 'p2', 'p3']

/** Connects, for good, and makes the stream and its consumers unless they are there. */
export async function connectToBroker(url: string): Promise<NatsConnection> {
  const nats = await connect({ servers: url, maxReconnectAttempts: -1, reconnectTimeWait: 100 })
  const { streams, consumers } = await jetstreamManager(nats)
  await streams.add({ name: STREAM, subjects: [`${STREAM}.>`] })
  for (const partition of PARTITIONS) {
    await consumers.add(STREAM, {
      durable_name: partition,
      filter_subject: `${STREAM}.${partition}.>`,
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(1_000),
      max_ack_pending: 1,
    })
  }
  return nats
}

/** A relay's `publish`. It resolves once the stream has stored the message. */
export function publisher(nats: NatsConnection): (message: Message) => Promise<unknown> {
  const client = jetstream(nats, { timeout: 2_000 })
  return (message) => {
    const hash = createHash('sha256')
      .update(message.key ?? message.id)
      .digest()
      .readUInt32BE()
    const partition = PARTITIONS[hash % PARTITIONS.length] as string
    return client.publish(`${STREAM}.${partition}.${message.topic}`, JSON.stringify(message))
  }
}

interface Consumer<Payload> {
  readonly handle: (message: Message<Payload>, tx: Transaction) => unknown
  readonly onError: (error: unknown) => void
}

/** Has each message take effect exactly once, however often it arrives. Resolves once `nats` is closed. */
export async function consume<Payload>(
  nats: NatsConnection,
  txm: TransactionManager,
  { handle, onError }: Consumer<Payload>,
): Promise<void> {
  async function takeSome(client: JetStreamClient, partition: string): Promise<void> {
    const consumer = await client.consumers.get(STREAM, partition)
    for await (const delivery of await consumer.fetch({ max_messages: 1_000, expires: 1_000 })) {
      const message = delivery.json<Message<Payload>>()
      // The key commits together with the effect, so a second delivery finds it and does nothing.
      await txm.run({ name: 'consume', idempotencyKey: { namespace: STREAM, key: message.id } }, async (tx) => {
        await handle(message, tx)
      })
      delivery.ack()
    }
  }

  const client = jetstream(nats, { timeout: 2_000 })
  await Promise.all(
    PARTITIONS.map(async (partition) => {
      while (!nats.isClosed()) {
        await takeSome(client, partition).catch(async (error) => {
          if (nats.isClosed()) return
          onError(error)
          await sleep(100)
        })
      }
    }),
  )
}

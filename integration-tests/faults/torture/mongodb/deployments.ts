import { setTimeout } from 'node:timers/promises'
import { startMongodbCluster, startMongodbReplicaSet, type MongodbReplicaSet } from '@txscope/local-servers'
import { ACCOUNTS } from '../books.js'
import type { Dice } from '../dice.js'
import { DATABASE, openBooks, withClient } from './books.js'

/** Running servers with open books, and the ways to harm them. A fault resolves once all servers are back. */
export interface Deployment {
  readonly url: string
  readonly faults: Readonly<Record<string, (dice: Dice) => Promise<unknown>>>
  close(): Promise<void>
}

const ELECTION_TIMEOUT_MS = 1_000
const CHUNK_ACCOUNTS = ACCOUNTS / 4
const MOVE_WAIT_MS = 120_000

export async function startReplicaSet(): Promise<Deployment> {
  const set = await startMongodbReplicaSet({ members: 3, electionTimeoutMs: ELECTION_TIMEOUT_MS })
  await closeOnFailure(set, () => Promise.all([heal(set), openBooks(set.url)]))
  return {
    url: set.url,
    faults: {
      'step-downs': () => set.stepDown(),
      async 'primary kills'() {
        await set.killPrimary()
        await heal(set)
      },
    },
    close: () => set.close(),
  }
}

/** Each shard has half of the accounts, in two chunks, and half of the ledger. */
export async function startShards(): Promise<Deployment> {
  const cluster = await startMongodbCluster()
  const { url, shards, router } = cluster
  const accounts = `${DATABASE}.accounts`
  await closeOnFailure(cluster, async () => {
    await cluster.shardCollection(accounts, { _id: ACCOUNTS / 2 })
    for (const chunk of [1, 3]) await cluster.split(accounts, { _id: chunk * CHUNK_ACCOUNTS })
    await cluster.shardCollection(`${DATABASE}.ledger`, { source: ACCOUNTS / 2 })
    await Promise.all([...shards.map(heal), openBooks(url)])
  })

  /** Sends one of the middle chunks to the other shard, so that each always keeps some accounts. */
  async function planMove(dice: Dice): Promise<() => Promise<void>> {
    const min = { _id: dice.pick([1, 2]) * CHUNK_ACCOUNTS }
    const chunk = await withClient(url, (client) => client.db('config').collection('chunks').findOne({ min }))
    return () => cluster.moveChunk(accounts, min, chunk?.shard === shards[0].name ? 1 : 0)
  }

  async function killShard(dice: Dice): Promise<void> {
    const shard = dice.pick(shards)
    await shard.killPrimary()
    await heal(shard)
  }

  return {
    url,
    faults: {
      'chunk moves': async (dice) => insist(await planMove(dice)),
      'shard kills': killShard,
      async 'shard kills during a chunk move'(dice) {
        const move = await planMove(dice)
        await Promise.all([insist(move), setTimeout(dice.below(300)).then(() => killShard(dice))])
      },
      'router kills': () => router.restart(),
    },
    close: () => cluster.close(),
  }
}

/** A killed teller's transaction keeps its locks until the server ends it, which by default takes a minute. */
async function heal(set: MongodbReplicaSet): Promise<void> {
  await set.heal()
  await Promise.all(set.nodes.map((node) => node.command({ setParameter: 1, transactionLifetimeLimitSeconds: 5 })))
}

/** A move fails while a shard is away, or is still clearing up after the last. */
async function insist(move: () => Promise<void>): Promise<void> {
  for (const deadline = Date.now() + MOVE_WAIT_MS; ; await setTimeout(200)) {
    try {
      return await move()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

async function closeOnFailure(servers: Pick<Deployment, 'close'>, setUp: () => Promise<unknown>): Promise<void> {
  try {
    await setUp()
  } catch (error) {
    await servers.close()
    throw error
  }
}

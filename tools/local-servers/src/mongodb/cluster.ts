import type { MongodbDocument } from './command.js'
import { allOrNone, MongodbNode } from './node.js'
import { startMongodbReplicaSet, type MongodbReplicaSet } from './replica-set.js'

export interface MongodbClusterOptions {
  /** Default: 1, so that a shard whose primary was killed is away until its `heal()`. */
  membersPerShard?: number
}

type Shards = readonly [MongodbReplicaSet, MongodbReplicaSet]

/** Starts two shards, a config server and a `mongos`, with the balancer off. The data is gone after `close()`. */
export async function startMongodbCluster({
  membersPerShard = 1,
}: MongodbClusterOptions = {}): Promise<MongodbCluster> {
  const sets = await allOrNone([
    startMongodbReplicaSet({ name: 'config-servers', role: 'configsvr' }),
    startMongodbReplicaSet({ name: 'shard0', role: 'shardsvr', members: membersPerShard }),
    startMongodbReplicaSet({ name: 'shard1', role: 'shardsvr', members: membersPerShard }),
  ])
  const [config, ...shards] = sets as [MongodbReplicaSet, ...Shards]
  let router: MongodbNode | undefined
  try {
    router = await MongodbNode.start('mongos', ['--configdb', config.seeds])
    for (const { seeds, name } of shards) await router.command({ addShard: seeds, name })
    await router.command({ balancerStop: 1 })
    return new MongodbCluster(router, config, shards)
  } catch (error) {
    await Promise.all([router?.close(), ...sets.map((set) => set.close())])
    throw error
  }
}

/** A sharded cluster. A namespace is `database.collection`, and a key's values are JSON's. */
export class MongodbCluster {
  readonly url: string
  /** The `mongos`. */
  readonly router: MongodbNode
  readonly config: MongodbReplicaSet
  readonly shards: Shards

  constructor(router: MongodbNode, config: MongodbReplicaSet, shards: Shards) {
    this.url = `mongodb://${router.address}/`
    this.router = router
    this.config = config
    this.shards = shards
  }

  /** Shards a collection by the fields of `middle`. What is below that key is on the first shard, the rest on the second. */
  async shardCollection(namespace: string, middle: MongodbDocument): Promise<void> {
    const key = Object.fromEntries(Object.keys(middle).map((field) => [field, 1]))
    await this.router.command({ enableSharding: namespace.split('.')[0], primaryShard: this.shards[0].name })
    await this.router.command({ shardCollection: namespace, key })
    await this.split(namespace, middle)
    await this.moveChunk(namespace, middle, 1)
  }

  /** Splits a chunk in two, of which the second starts at `middle`. */
  async split(namespace: string, middle: MongodbDocument): Promise<void> {
    await this.router.command({ split: namespace, middle })
  }

  /** Moves the chunk that has the key `find`. It waits until the old copy is deleted, so that the chunk can move back. */
  async moveChunk(namespace: string, find: MongodbDocument, shard: 0 | 1): Promise<void> {
    await this.router.command({ moveChunk: namespace, find, to: this.shards[shard].name, _waitForDelete: true })
  }

  /** Ends all processes and deletes their data. */
  async close(): Promise<void> {
    await Promise.all([this.router, this.config, ...this.shards].map((part) => part.close()))
  }
}

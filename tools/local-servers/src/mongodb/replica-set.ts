import { setTimeout } from 'node:timers/promises'
import { allOrNone, MongodbNode } from './node.js'

export interface MongodbReplicaSetOptions {
  /** Default: 1. */
  members?: number
  /** Default: `'rs'`. */
  name?: string
  /** Its part in a sharded cluster. */
  role?: 'shardsvr' | 'configsvr'
  /** How long the members go without a primary before they elect one. Default: 2,000. */
  electionTimeoutMs?: number
}

const ELECTION_WAIT_MS = 90_000

/** Starts a replica set on free loopback ports, and waits until all members serve. Its data is gone after `close()`. */
export async function startMongodbReplicaSet({
  members = 1,
  name = 'rs',
  role,
  electionTimeoutMs = 2_000,
}: MongodbReplicaSetOptions = {}): Promise<MongodbReplicaSet> {
  const args = ['--replSet', name, '--oplogSize', '256', ...(role ? [`--${role}`] : [])]
  const nodes = await allOrNone(Array.from({ length: members }, () => MongodbNode.start('mongod', args)))
  const set = new MongodbReplicaSet(name, nodes)
  try {
    const replSetInitiate = {
      _id: name,
      configsvr: role === 'configsvr',
      members: nodes.map(({ address }, index) => ({ _id: index, host: address })),
      settings: { electionTimeoutMillis: electionTimeoutMs, heartbeatIntervalMillis: 500 },
    }
    await nodes[0]?.command({ replSetInitiate })
    await set.heal()
    return set
  } catch (error) {
    await set.close()
    throw error
  }
}

/** A replica set whose members a test may crash, restart and depose. */
export class MongodbReplicaSet {
  readonly name: string
  readonly nodes: readonly MongodbNode[]
  readonly url: string
  /** As `name/host:port,…`, which is how a cluster names it. */
  readonly seeds: string

  constructor(name: string, nodes: readonly MongodbNode[]) {
    const addresses = nodes.map(({ address }) => address).join(',')
    this.name = name
    this.nodes = nodes
    this.url = `mongodb://${addresses}/?replicaSet=${name}`
    this.seeds = `${name}/${addresses}`
  }

  /** The member that takes writes. It waits for an election. */
  async primary(): Promise<MongodbNode> {
    for (const deadline = Date.now() + ELECTION_WAIT_MS; Date.now() < deadline; await setTimeout(20)) {
      for (const node of this.nodes.filter(({ isRunning }) => isRunning)) {
        const hello = await node.command({ hello: 1 }).catch(() => undefined)
        if (hello?.isWritablePrimary) return node
      }
    }
    throw new Error(`The replica set "${this.name}" elected no primary in time.`)
  }

  /** Deposes the primary, which aborts its open transactions, and resolves to the next one. */
  async stepDown(): Promise<MongodbNode> {
    const primary = await this.primary()
    await primary.command({ replSetStepDown: 2, secondaryCatchUpPeriodSecs: 1, force: true })
    return this.primary()
  }

  /** Crashes the primary and resolves to it, without waiting for another. `heal()` starts it again. */
  async killPrimary(): Promise<MongodbNode> {
    const primary = await this.primary()
    await primary.kill()
    return primary
  }

  /** Starts the stopped members, and waits until there is a primary and all the others follow it. */
  async heal(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.start()))
    for (const node of this.nodes) {
      await node.waitUntil(async () => {
        const { isWritablePrimary, secondary } = await node.command({ hello: 1 })
        return isWritablePrimary === true || secondary === true
      })
    }
    await this.primary()
  }

  /** Ends all members and deletes their data. */
  async close(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.close()))
  }
}

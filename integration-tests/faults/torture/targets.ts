import { findMongodb, startPostgres } from '@txscope/local-servers'
import type { Report } from './bank.js'
import { withClient } from './mongodb/books.js'
import { startReplicaSet, startShards, type Deployment } from './mongodb/deployments.js'
import { tortureMongodb, type MongodbTortureOptions } from './mongodb/torture.js'
import { SERVER_SETTINGS, torture, type Fault } from './torture.js'

/** What the long run can be on. */
export interface Target {
  readonly defaults: { readonly transfers: number; readonly faults: number }
  /** Each fault's part of the whole. */
  readonly shares: Readonly<Record<string, number>>
  /** Starts its servers, says what they are, and ends them again. */
  run(options: MongodbTortureOptions, onStart: (product: string) => void): Promise<Report>
}

const postgres: Target = {
  defaults: { transfers: 100_000, faults: 1_500 },
  shares: {
    'backend terminations': 0.6,
    'server crashes': 0.05,
    'teller kills': 0.02,
    'cuts at COMMIT': 0.2,
    'cuts at any flight': 0.1,
    'cuts of a whole pool': 0.03,
  } satisfies Record<Fault, number>,
  async run(options, onStart) {
    const server = await startPostgres({ settings: SERVER_SETTINGS })
    try {
      const [version] = await server.query('show server_version')
      onStart(`PostgreSQL ${version?.server_version}`)
      return await torture(server, options)
    } finally {
      await server.close()
    }
  },
}

function onMongodb(start: () => Promise<Deployment>, shares: Target['shares']): Target {
  return {
    defaults: { transfers: 20_000, faults: 100 },
    shares,
    async run(options, onStart) {
      const installed = findMongodb()
      if (installed.missing) throw new Error(installed.title('The torture'))
      const deployment = await start()
      try {
        const { version } = await withClient(deployment.url, (client) => client.db().admin().buildInfo())
        onStart(`MongoDB ${version}`)
        return await tortureMongodb(deployment, options)
      } finally {
        await deployment.close()
      }
    },
  }
}

export const TARGETS: Readonly<Record<string, Target>> = {
  postgres,
  'mongodb-replica-set': onMongodb(startReplicaSet, {
    'step-downs': 0.25,
    'primary kills': 0.15,
    'teller kills': 0.03,
    'cuts at commit': 0.57,
  }),
  'mongodb-shards': onMongodb(startShards, {
    'chunk moves': 0.25,
    'shard kills': 0.08,
    'shard kills during a chunk move': 0.04,
    'router kills': 0.02,
    'teller kills': 0.02,
    'cuts at commit': 0.59,
  }),
}

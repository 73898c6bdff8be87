import { pgDriver } from '@txscope/pg'
import { conformanceCases, type ConformanceTarget } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { useDatabase } from '#support/database'
import { postgresTarget } from '../../drivers/postgres-target.js'
import { pgbouncer, usePgbouncer } from './use-pgbouncer.js'

const database = await useDatabase()

describe.skipIf(pgbouncer.missing)(
  pgbouncer.title('the driver through PgBouncer, with three server connections'),
  () => {
    const pooler = usePgbouncer(database, 3)
    const target: ConformanceTarget = {
      ...postgresTarget(database),
      open: async (max) => ({ driver: pgDriver(database.pool({ max, connectionString: pooler().url })) }),
      async openThroughRelay(max) {
        const relay = await database.relay()
        relay.pointAt(pooler().url)
        return { driver: pgDriver(database.pool({ max, connectionString: relay.url })), relay }
      },
    }
    for (const { name, run } of conformanceCases(target)) test(name, run)
  },
)

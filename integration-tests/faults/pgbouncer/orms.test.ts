import { describe } from 'vitest'
import { useDatabase } from '#support/database'
import { postgresClients } from '../../orms/clients/index.js'
import { describeConformance } from '../../orms/conformance/describe-conformance.js'
import { postgresTarget } from '../../orms/postgres-target.js'
import { pgbouncer, usePgbouncer } from './use-pgbouncer.js'

const database = await useDatabase()

describe.skipIf(pgbouncer.missing)(pgbouncer.title('through PgBouncer, with three server connections'), () => {
  const pooler = usePgbouncer(database, 3)
  const pooled = postgresTarget(database, () => ({ connectionString: pooler().url }))
  // The smaller pools are part of their cases. The others get more clients than there are server connections.
  const target = { ...pooled, createManager: (size: number) => pooled.createManager(size < 3 ? size : 12) }
  for (const client of postgresClients) describeConformance(client, target)
})

import { useDatabase } from '#support/database'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, expect, test } from 'vitest'
import { useReleasedTree } from '../compatibility/released-tree.js'
import { releases } from '../compatibility/releases.js'
import { postgresTarget } from './postgres-target.js'

const database = await useDatabase()

for (const release of releases) {
  describe.skipIf(release.missing)(release.title('its PostgreSQL driver'), () => {
    const tree = useReleasedTree(release)

    test("passes today's cases for buffered writes", async () => {
      const { pgDriver } = await tree.import('@txscope/pg')
      const target = {
        ...postgresTarget(database),
        open: async (max) => ({ driver: pgDriver(database.pool({ max })) }),
        async openThroughRelay(max) {
          const relay = await database.relay()
          return { driver: pgDriver(database.pool({ max, connectionString: relay.url })), relay }
        },
      }
      const cases = conformanceCases(target).filter(({ name }) => name.includes('buffered writes'))
      expect(cases).not.toEqual([])
      for (const { run } of cases) await run()
    })
  })
}

// That the benchmark runs and its balances add up. No test looks at a speed.
import { useDatabase } from '#support/database'
import { expect, test, vi } from 'vitest'
import { applications } from './applications.js'
import { measureHttp } from './main.js'

const database = await useDatabase()
vi.stubEnv('NODE_OPTIONS', '--conditions=txscope-source')

test('every framework serves transfers that add up, by hand and with its adapter', { timeout: 300_000 }, async () => {
  const report = await measureHttp(database.url, { rounds: 1, roundMs: 20, warmUpMs: 0 }, Object.keys(applications), 10)
  // A server that had answered no request would have no processor time for one.
  expect(report.match(/\| +[\d,.]+ \| +[\d,.]+ \|$/gm)).toHaveLength(12)
})

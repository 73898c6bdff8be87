import { startPostgres } from '@txscope/local-servers'
import { afterAll, describe, expect, test } from 'vitest'
import type { Offence } from './torture/check-books.js'
import type { Flaw } from './torture/flaws.js'
import { SERVER_SETTINGS, torture } from './torture/torture.js'

const server = await startPostgres({ settings: SERVER_SETTINGS })
afterAll(() => server.close())

const CUTS = { 'cuts at COMMIT': 20, 'cuts at any flight': 10, 'cuts of a whole pool': 3 }

test(
  'no caller is told wrong while backends, connections, the server and tellers die',
  { timeout: 300_000 },
  async () => {
    const { violations, counts } = await torture(server, {
      seed: 1,
      tellers: 3,
      transfers: 600,
      faults: { ...CUTS, 'backend terminations': 20, 'server crashes': 2, 'teller kills': 2 },
    })
    expect(violations).toEqual([])
    const mustOccur = ['replayed', 'refused: thrown', 'killed with their teller', 'retries', 'waits for admission']
    mustOccur.push('refused: failed write', 'COMMITs behind writes without an answer', 'tellers with named statements')
    expect(Object.keys(counts)).toEqual(expect.arrayContaining(mustOccur))
    expect(counts['COMMITs without an answer']).toBeGreaterThanOrEqual(CUTS['cuts at COMMIT'])
  },
)

describe('the checker catches an engine that', () => {
  test.for<[Flaw, Offence]>([
    ['takes a lost COMMIT for a commit', 'acknowledged but missing'],
    ['takes a lost COMMIT for a rollback', 'applied twice'],
    ['commits in place of rolling back', 'refused but present'],
    ['drops the writes that go with COMMIT', 'acknowledged but missing'],
    ['forgets its keys', 'applied twice'],
    ['keeps a savepoint that threw', 'applied in part'],
    ['takes no row locks', 'money made or lost'],
  ])('%s', { timeout: 300_000 }, async ([flaw, offence]) => {
    const faults = flaw.includes('lost COMMIT') ? { 'cuts at COMMIT': 40 } : {}
    const { violations } = await torture(server, { seed: 1, tellers: 1, transfers: 200, faults, flaw })
    expect(violations.map((violation) => violation.offence)).toContain(offence)
  })
})

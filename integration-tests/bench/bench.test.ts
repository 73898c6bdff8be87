// That the benchmark runs and checks what it says. No test looks at a speed.
import { useDatabase } from '#support/database'
import { expect, test, vi } from 'vitest'
import { readCommandLine } from './command-line.js'
import { measureGrowth } from './growth/measure-growth.js'
import { measureWaiting } from './growth/measure-waiting.js'
import { drawChart } from './report/chart.js'
import { findingsTable } from './report/tables.js'
import { emptyTally } from './transfers/drive.js'
import { checkLedger, resetLedger } from './transfers/ledger.js'
import { runWorkload } from './transfers/run-workload.js'
import { compare } from './transfers/summarize.js'
import { contendersOf, workloads } from './transfers/workloads.js'

const database = await useDatabase()
vi.stubEnv('NODE_OPTIONS', '--conditions=txscope-source')

test('every contender makes transfers that add up', { timeout: 180_000 }, async () => {
  const workload = { ...workloads.spread, crowds: [{ callers: 4, accounts: [1, 10] }] }
  const rounds = await runWorkload(database.url, workload, contendersOf(workload, true), { rounds: 1, roundMs: 30 })
  expect([...rounds.values()].map(([[tally]]) => tally.latenciesMs.length > 0)).toEqual(Array(9).fill(true))
})

test('so does each further ORM, in a scope and alone', { timeout: 180_000 }, async () => {
  const workload = { ...workloads.orms, crowds: [{ callers: 4, accounts: [1, 10] }] }
  const rounds = await runWorkload(database.url, workload, contendersOf(workload, true), { rounds: 1, roundMs: 30 })
  expect([...rounds.values()].map(([[tally]]) => tally.latenciesMs.length > 0)).toEqual(Array(8).fill(true))
})

test('the ledger check finds an acknowledged transfer that is missing', async () => {
  const admin = await database.connect()
  await resetLedger(admin, 3)
  const changes = new Map().set(2, -5).set(3, 5)
  await expect(checkLedger(admin, [{ changes }])).rejects.toThrow('Account 2 has 0, but its transfers add up to -5')
})

test('the growth measures run', async () => {
  expect((await measureGrowth(database.url, 0.001)).match(/\d× \|/g)).toHaveLength(3)
})

test('the measures of nesting and of waiting run', async () => {
  expect((await measureGrowth(database.url, 0.001, 'nesting')).match(/\d× \|/g)).toHaveLength(10)
  expect((await measureWaiting(database.url, 20)).match(/^\| (the pool|one lock)/gm)).toHaveLength(4)
})

test('a ratio is taken round by round against the fastest peer, and a missed target is marked', () => {
  const rounds = (...counts) => counts.map((inTime) => [{ ...emptyTally(), inTime }])
  const results = new Map()
    .set('txscope', rounds(90, 100, 330))
    .set('Kysely', rounds(10, 20, 30))
    .set('Slonik', rounds(100, 200, 300))
  const finding = {
    title: 'trial',
    ...compare(results, { contender: 'txscope', against: ['Kysely', 'Slonik'], ratio: 1 }),
  }
  expect(findingsTable([finding])).toMatch(/txscope to Slonik \| 0.9× \(0.5–1.1\) \| 1×, missed/)
  expect(drawChart([finding])).toContain('>0.9×</text>')
})

test.each([
  [['hott'], 'no part named "hott"'],
  [['--rounds', '0'], '--rounds takes'],
  [['--seconds', 'two'], '--seconds takes'],
])('the arguments %j are refused', (args, message) => {
  expect(() => readCommandLine(args)).toThrow(message)
})

// That the benchmark runs and checks what it says. No test looks at a speed.
import { useDatabase } from '#support/database'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openBooks } from './books/open-books.js'
import { readCommandLine } from './command-line.js'
import { measureGrowth } from './growth/measure-growth.js'
import { measureWaiting } from './growth/measure-waiting.js'
import { drawChart } from './report/chart.js'
import { findingsTable } from './report/tables.js'
import { emptyTally } from './transfers/drive.js'
import { runWorkload } from './transfers/run-workload.js'
import { compare } from './transfers/summarize.js'
import { contendersOf, workloads } from './transfers/workloads.js'
import { tryContender } from './try-contender.js'

const database = await useDatabase()
vi.stubEnv('NODE_OPTIONS', '--conditions=txscope-source')

// Each contender once, in the first workload that has it.
const onPostgres = Object.values(workloads).filter(({ books }) => books === 'ledger' || books === 'shop')
const entries = onPostgres.flatMap((workload) => contendersOf(workload, true).map((name) => [name, workload] as const))

test.each([...new Map(entries.toReversed())])('%s does work that adds up', async (name, workload) => {
  expect(await tryContender(database.url, workload, name)).toBeGreaterThan(0)
})

test('contenders take turns in processes of their own, which report their processor time', async () => {
  const workload = { ...workloads.distant, crowds: [{ callers: 2, accounts: [1, 10] }] }
  const rounds = await runWorkload(database.url, workload, ['txscope', 'pg'], { rounds: 1, roundMs: 30, warmUpMs: 0 })
  expect([...rounds.values()].map(([[tally]]) => tally.done > 0 && tally.processorMicros > 0)).toEqual([true, true])
}, 60_000)

test.each([
  ['ledger', 'Account 2 has 0, but its transfers add up to -5'],
  ['shop', 'There are 0 rows in orders, but 1 orders were acknowledged'],
])('the check of the %s finds acknowledged work that is missing', async (kind, message) => {
  const books = await openBooks(kind, database.url, 3)
  onTestFinished(() => books.close())
  await books.reset()
  await expect(books.check([{ done: 1, changes: new Map().set(2, -5).set(3, 5) }])).rejects.toThrow(message)
})

test('the growth measures run', async () => {
  expect((await measureGrowth(database.url, 0.001)).match(/\d× \|/g)).toHaveLength(3)
})

test('the measures of nesting and of waiting run', async () => {
  expect((await measureGrowth(database.url, 0.001, 'nesting')).match(/\d× \|/g)).toHaveLength(10)
  expect((await measureWaiting(database.url, 20)).match(/^\| (the pool|one lock)/gm)).toHaveLength(4)
})

test('a ratio is taken round by round, and shown with its spread and the processor time', () => {
  const rounds = (micros, ...counts) =>
    counts.map((done) => [{ ...emptyTally(), inTime: done, done, processorMicros: micros * done }])
  const results = new Map().set('txscope+prepare', rounds(70, 90, 100, 330)).set('slonik', rounds(80, 100, 200, 300))
  const finding = { title: 'trial', ...compare(results, ['txscope+prepare', 'slonik'], 1000) }
  expect(findingsTable([finding]).replaceAll(/ +/g, ' ')).toContain(
    '| trial | txscope, prepared | Slonik | 0.9× (0.5–1.1) | 100 to 200 | 70 to 80 | 0 to 0 |',
  )
  expect(drawChart([finding])).toContain('>0.9×</text>')
})

test.each([
  [['hott'], 'no part named "hott"'],
  [['calm', '--only', 'pg,mysql2'], 'no contender named "mysql2"'],
  [['--rounds', '0'], '--rounds takes'],
  [['--seconds', 'two'], '--seconds takes'],
])('the arguments %j are refused', (args, message) => {
  expect(() => readCommandLine(args)).toThrow(message)
})

// The tests of a project that has no Jest configuration. `entries.json` has the names that each entry exports on Node.
const { pgDriver } = require('@txscope/pg')
const { explore, forceRetries, rollbackAfter } = require('@txscope/testing')
const { rollbackHooks } = require('@txscope/testing/jest')
const pg = require('pg')
const txscope = require('txscope')
const { expected, runBank } = require('./bank.cjs')

jest.setTimeout(120_000)

const pool = new pg.Pool()
const other = new pg.Pool()
const txm = txscope.createTransactionManager({ driver: pgDriver(pool) })

const notes = async (from) => (await from.query('select text from notes order by text')).rows.map(({ text }) => text)
const note = (text) => txm.pool.query('insert into notes values ($1)', [text])

beforeAll(() => other.query('create table notes (text text); create table counter as select 0 as n'))
afterAll(async () => {
  await txm.close()
  await Promise.all([pool.end(), other.end()])
})

test.each(Object.entries(require('./entries.json')))('%s has the exports that it has on Node', (specifier, names) => {
  expect(Object.keys(require(specifier)).sort()).toEqual(names)
})

test('a transfer, a retry, a cancelled statement and a replay', async () => {
  expect(await runBank({ txscope, pgDriver, pg })).toEqual(expected)
})

test("a broken connection is classified, though Node makes its error outside Jest's realm", async () => {
  const server = require('node:net').createServer((socket) => socket.resetAndDestroy())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const broken = new pg.Pool({ host: '127.0.0.1', port: server.address().port })
  const manager = txscope.createTransactionManager({ driver: pgDriver(broken) })
  const error = await manager.pool.query('select 1').catch((error) => error)
  server.close()
  await broken.end()
  expect(manager.classify(error)).toBe('connection')
})

test('rollbackAfter and forceRetries, with fake timers', async () => {
  jest.useFakeTimers()
  const stop = forceRetries(txm)
  let runs = 0
  try {
    await rollbackAfter(txm, async () => {
      await txm.run(() => note(`run ${++runs}`))
      expect(await notes(txm.pool)).toEqual(['run 2'])
    })
  } finally {
    stop()
    jest.useRealTimers()
  }
  expect(await notes(other)).toEqual([])
})

test('explore finds a lost update', async () => {
  const read = async () => (await txm.pool.query('select n from counter')).rows[0].n
  const add = () => txm.run(async () => txm.pool.query('update counter set n = $1', [(await read()) + 1]))
  const { violation } = await explore(txm, {
    setup: () => txm.pool.query('update counter set n = 0'),
    actors: [add, add],
    invariant: async () => expect(await read()).toBe(2),
  })
  expect(violation.kind).toBe('invariant')
})

describe('rollbackHooks', () => {
  const rollback = rollbackHooks(txm)
  beforeAll(() => note('all'))
  beforeEach(rollback.begin)
  beforeEach(() => note('before'))
  afterEach(() => note('after'))
  afterEach(rollback.end)

  test.each(['first', 'second'])('the %s test sees its own rows, which nobody else does', async (text) => {
    await txm.run({ isolation: 'serializable' }, () => note(text))
    expect(await notes(txm.pool)).toEqual(['all', 'before', text])
    expect(await notes(other)).toEqual(['all'])
  })
})

test('a second begin is refused, and end still rolls the first back', async () => {
  const rollback = rollbackHooks(() => txm)
  await rollback.end()
  await rollback.begin()
  await note('once')
  await expect(rollback.begin()).rejects.toThrow(txscope.UnsupportedError)
  await rollback.end()
  expect(await notes(txm.pool)).toEqual(['all'])
})

test('a bad option fails begin, and end does not report it again', async () => {
  const rollback = rollbackHooks(txm, { waitTimeoutMs: 0 })
  await expect(rollback.begin()).rejects.toThrow(txscope.InvalidOptionsError)
  await expect(rollback.end()).resolves.toBeUndefined()
})

test('rollbackHooks has left only what beforeAll wrote', async () => {
  expect(await notes(txm.pool)).toEqual(['all'])
})

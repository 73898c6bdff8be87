import { createMeters, exporter, spanNamed, treeBeneath } from './sdk.js'
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { instrument } from '@txscope/otel'
import Cursor from 'pg-cursor'
import { InvalidOptionsError, rowLock } from 'txscope'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { barrier, latch } from '#support/latch'
import { createManager } from '#support/manager'
import { frameworks } from '../http/frameworks.js'

const database = await useDatabase()
await database.query('create table accounts (id int primary key, balance int); insert into accounts values (1, 0)')
beforeEach(() => exporter.reset())

const common = { 'db.system.name': 'postgresql', 'db.client.connection.pool.name': 'postgresql' }
const conflict = "do $$ begin raise using errcode = '40001'; end $$"
const deadlock = "do $$ begin raise using errcode = '40P01'; end $$"

function instrumented(options = {}) {
  const txm = createManager(database, options)
  const meters = createMeters()
  return { txm, stop: instrument(txm, { meterProvider: meters.meterProvider }), ...meters }
}

/** Runs `fn` in a span, and resolves to what is beneath it. */
function traced(fn) {
  return trace.getTracer('test').startActiveSpan('root', async (span) => (await fn(), treeBeneath(span)))
}

describe('spans', () => {
  test("a scope is the parent of pg's statement spans and of inner scopes, with a span for each flight", async () => {
    const { txm } = instrumented()
    const tree = await traced(async () => {
      await txm.run({ name: 'outer', isolation: 'serializable', readOnly: true }, async (tx) => {
        await txm.pool.query('select $1::int', [1])
        await Promise.all([tx.query('select 2'), tx.query('select 3')])
        await txm.run({ name: 'joined' }, () => tx.query('select 4'))
        await txm.run({ name: 'nested', propagation: 'nested' }, () => tx.query('select 5'))
        await txm.run({ name: 'new', propagation: 'requires-new' }, () => txm.pool.query('select 6'))
      })
      await txm.pool.query('select 7')
    })
    const inner = [
      { joined: ['select 4'] },
      { nested: ['SAVEPOINT txscope_1;\nselect 5'] },
      { new: ['select 6', 'COMMIT'] },
    ]
    expect(tree).toEqual([{ outer: ['select $1::int', 'select 2;\nselect 3', ...inner, 'COMMIT'] }, 'select 7'])
    expect(spanNamed('outer')).toMatchObject({ kind: SpanKind.INTERNAL, status: { code: SpanStatusCode.UNSET } })
    expect(spanNamed('outer').attributes).toEqual({
      ...common,
      'txscope.scope.name': 'outer',
      'txscope.scope.role': 'begin',
      'txscope.isolation': 'serializable',
      'txscope.read_only': true,
      'txscope.attempts': 1,
      'txscope.outcome': 'committed',
    })
    expect(['joined', 'nested'].map((name) => spanNamed(name).attributes['txscope.scope.role'])).toEqual([
      'join',
      'savepoint',
    ])
  })

  test('scopes that queue for one connection keep their own statements', async () => {
    const { txm } = instrumented({ pool: { max: 1 } })
    const ids = [1, 2, 3, 4]
    const scope = (id) =>
      txm.run({ name: `s${id}` }, (tx) => tx.query(`select ${id}`).then(() => tx.query(`select -${id}`)))
    const tree = await traced(() => Promise.all(ids.map(scope)))
    expect(tree).toEqual(ids.map((id) => ({ [`s${id}`]: [`select ${id}`, `select -${id}`, 'COMMIT'] })))
  })

  test('a manual transaction is the parent of what is sent through its handle', async () => {
    const { txm } = instrumented()
    const tree = await traced(async () => {
      const tx = await txm.begin({ name: 'manual' })
      await tx.query('select 1')
      await tx.run(async function part() {
        await txm.pool.query('select 2')
      })
      await tx.commit()
    })
    expect(tree).toEqual([{ manual: ['select 1', { part: ['select 2'] }, 'COMMIT'] }])
  })

  test.each(frameworks)("a request to $name is its statements' parent, and a 404 is no error", async ({ serve }) => {
    const { txm } = instrumented()
    const handler = ({ status, json }) => txm.pool.query('select 1').then(() => (status(404), json({})))
    const url = await serve(database, txm, { options: { name: 'request' }, handler })
    await fetch(`${url}/things`, { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } })
    const span = await vi.waitUntil(() => spanNamed('request'))
    expect(treeBeneath(span)).toEqual(['select 1', 'ROLLBACK'])
    expect([span.attributes['txscope.outcome'], span.status.code]).toEqual(['rolled-back', SpanStatusCode.UNSET])
  })

  test('one span has all attempts, and the cause of each retry', async () => {
    const { txm, points } = instrumented()
    await txm.run({ name: 'busy' }, (tx) => tx.query([conflict, deadlock, conflict][tx.attempt - 1] ?? 'select 1'))
    const { attributes, events, status } = spanNamed('busy')
    expect([attributes, status.code]).toMatchObject([
      {
        'txscope.attempts': 4,
        'txscope.outcome': 'committed',
        'txscope.retry.causes': ['serialization', 'deadlock', 'serialization'],
      },
      SpanStatusCode.UNSET,
    ])
    expect(events[1]).toMatchObject({
      name: 'txscope.retry',
      attributes: { 'txscope.attempt': 2, 'txscope.retry.cause': 'deadlock', 'db.response.status_code': '40P01' },
    })
    const retries = await points('txscope.transaction.retries')
    expect(retries.map(({ attributes, value }) => [attributes['txscope.retry.cause'], value])).toEqual([
      ['serialization', 2],
      ['deadlock', 1],
    ])
  })

  test.each([
    ['its own error', () => Promise.reject(new RangeError()), 'rolled-back', 'RangeError', undefined],
    ['a value', () => Promise.reject('text'), 'rolled-back', '_OTHER', undefined],
    [
      'a wrapped one',
      (tx) => tx.query('select 1/0').catch((cause) => Promise.reject(new Error('', { cause }))),
      'rolled-back',
      '22012',
      '22012',
    ],
    ['too many conflicts', (tx) => tx.query(conflict), 'rolled-back', 'RetriesExhaustedError', '40001'],
    ['an unknown outcome', (tx) => tx.query('commit'), 'unknown', 'CommitUnknownError', undefined],
  ])('a scope that fails with %s says so', async (_, fn, outcome, type, code) => {
    const { txm, points } = instrumented()
    await expect(txm.run({ name: 'failing', retry: { maxAttempts: 2 } }, fn)).rejects.toBeDefined()
    const { attributes, status } = spanNamed('failing')
    const [measured] = await points('txscope.transaction.duration')
    expect(status.code).toBe(SpanStatusCode.ERROR)
    for (const found of [attributes, measured.attributes]) {
      expect([found['txscope.outcome'], found['error.type'], found['db.response.status_code']]).toEqual([
        outcome,
        type,
        code,
      ])
    }
  })

  test('no parameter, key or setting is recorded, not even by way of an error', async () => {
    const { txm, metrics } = instrumented()
    await txm.migrate()
    const settings = { 'app.tenant': 'hush' }
    await txm.run({ settings, idempotencyKey: 'hush' }, (tx) =>
      tx.query('select $1::text', ['hush']).then(() => 'hush'),
    )
    await txm.run({ settings }, (tx) => tx.query('select 1; select 2'))
    await txm.run({ settings }, async () => {
      const client = await txm.pool.connect()
      await client.query(new Cursor('select 1')).read(5)
      client.release()
    })
    const recorded = (spans) =>
      JSON.stringify(spans.map(({ name, attributes, events, status }) => [name, attributes, events, status]))
    expect(recorded(exporter.getFinishedSpans())).not.toContain('hush')

    await expect(txm.run(() => txm.run((tx) => tx.query('select $1::int', ['hush'])))).rejects.toThrow('hush')
    const own = exporter.getFinishedSpans().filter((span) => span.instrumentationScope.name === '@txscope/otel')
    expect(recorded(own) + JSON.stringify(await metrics())).not.toContain('hush')
  })
})

describe('metrics', () => {
  test('count open scopes, and time them and their waits in seconds', async () => {
    const { txm, points } = instrumented({ pool: { max: 1 } })
    const [holding, proceed] = [latch(), latch()]
    const locked = { name: 'pay', locks: [rowLock('accounts', [1])] }
    const startedAt = performance.now()
    const first = txm.run(locked, () => (holding.open(), proceed.opened))
    await holding.opened
    const others = [txm.run(locked, () => {}), txm.pool.query('select 1')]
    const heldSince = performance.now()
    const pay = { ...common, 'txscope.scope.name': 'pay' }
    expect(await points('txscope.transaction.open')).toMatchObject([{ attributes: pay, value: 2 }])
    await database.query('select pg_sleep(0.02)')
    const heldSeconds = (performance.now() - heldSince) / 1000
    proceed.open()
    await Promise.all([first, ...others])
    const allSeconds = (performance.now() - startedAt) / 1000

    expect(await points('txscope.transaction.open')).toMatchObject([{ value: 0 }])
    for (const [name, attributes, count] of [
      ['txscope.transaction.duration', { ...pay, 'txscope.outcome': 'committed' }, 2],
      ['txscope.admission.wait_time', pay, 1],
      ['db.client.connection.wait_time', common, 3],
    ]) {
      const [point] = await points(name)
      expect([point.attributes, point.value.count]).toEqual([attributes, count])
      expect(point.value.max).toBeGreaterThanOrEqual(heldSeconds)
      expect(point.value.max).toBeLessThanOrEqual(allSeconds)
    }
  })

  test('two managers are told apart, also when one runs inside the other', async () => {
    const { meterProvider, points } = createMeters()
    const [a, b] = ['a', 'b'].map((poolName) => {
      const txm = createManager(database)
      instrument(txm, { meterProvider, poolName })
      return txm
    })
    await a.run({ name: 'a' }, () => b.run({ name: 'b' }, (tx) => tx.query(tx.attempt === 1 ? conflict : 'select 1')))
    expect(['a', 'b'].map((name) => spanNamed(name).attributes['txscope.attempts'])).toEqual([1, 2])
    expect(await points('txscope.transaction.retries')).toMatchObject([
      { attributes: { 'db.client.connection.pool.name': 'b' } },
    ])
  })
})

test('stopping records the scopes that are open, and no later one', async () => {
  const { txm, stop, points } = instrumented()
  const meet = barrier(2)
  const open = txm.run({ name: 'open' }, async (tx) => {
    await meet()
    await tx.query(tx.attempt === 1 ? conflict : 'select 1')
    await txm.run({ name: 'later', propagation: 'requires-new' }, () => {})
  })
  stop()
  await Promise.all([meet(), open])
  await txm.run({ name: 'later' }, () => {})
  expect([spanNamed('open').attributes['txscope.attempts'], spanNamed('later')]).toEqual([2, undefined])
  expect(await points('txscope.transaction.open')).toMatchObject([{ value: 0 }])
})

test('refuses a second call and bad options', () => {
  const { txm, stop } = instrumented()
  expect(() => instrument(txm)).toThrow('instrumented already')
  stop()
  expect(() => instrument(txm, { tracer: {} })).toThrow('no option "tracer"')
  expect(() => instrument(txm, { meterProvider: {} })).toThrow('options.meterProvider must be')
  expect(() => instrument({})).toThrow(InvalidOptionsError)
})

test("without a listener, 'slow' costs no timer and no stack", async () => {
  const txm = createManager(database, { defaults: { timeoutMs: Infinity } })
  const cost = async () => {
    const spies = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'Error')]
    const running = txm.run(() => {})
    const counts = spies.map((spy) => spy.mock.calls.length)
    vi.restoreAllMocks()
    await running
    return counts
  }
  expect(await cost()).toEqual([0, 0])
  const off = txm.on('slow', () => {})
  expect(await cost()).toEqual([1, 1])
  off()
  expect(await cost()).toEqual([0, 0])
})

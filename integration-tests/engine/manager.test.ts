import pg from 'pg'
import * as txscope from 'txscope'
import { advisoryLock, createTransactionManager, InvalidOptionsError, rowLock, TransactionClosedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { failureOf, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()

describe('options', () => {
  test.each([
    [{ isolationLevel: 'serializable' }, /unknown key "isolationLevel".*Did you mean "isolation"/],
    [{ timeout: 5 }, /Did you mean "timeoutMs"/],
    [{ isolation: 'snapshot' }, /options\.isolation.*'serializable'/],
    [{ propagation: 'join' }, /options\.propagation/],
    [{ timeoutMs: 0 }, /options\.timeoutMs/],
    [{ timeoutMs: NaN }, /options\.timeoutMs/],
    [{ timeoutMs: 2 ** 31 }, /options\.timeoutMs/],
    [{ lockTimeoutMs: '5s' }, /options\.lockTimeoutMs/],
    [{ retry: { maxAttempts: 0 } }, /options\.retry\.maxAttempts/],
    [{ retry: { attempts: 3 } }, /options\.retry.*"attempts"/],
    [{ retry: { on: ['40001'] } }, /options\.retry\.on\[0\]/],
    [{ retry: 3 }, /options\.retry/],
    [{ signal: {} }, /options\.signal/],
    [{ settings: { 'app.tenant': undefined } }, /options\.settings\.app\.tenant/],
    [{ locks: rowLock('accounts', [1]) }, /options\.locks/],
    [{ locks: ['accounts'] }, /options\.locks\[0\]/],
    [{ locks: [rowLock('accounts', 1)] }, /options\.locks\[0\]\.keys/],
    [{ locks: [rowLock('accounts', [1, undefined])] }, /options\.locks\[0\]\.keys\[1\]/],
    [{ locks: [rowLock('accounts', [2 ** 53])] }, /keys\[0\].*exact number/],
    [{ locks: [rowLock('accounts', [[1]], { key: ['a', 'b'] })] }, /keys\[0\].*2 values/],
    [{ locks: [rowLock('', [1])] }, /locks\[0\]\.table/],
    [{ locks: [rowLock('accounts', [1], { mode: 'write' })] }, /locks\[0\]\.mode/],
    [{ locks: [advisoryLock(7)] }, /locks\[0\]\.key.*bigint/],
    [{ locks: [advisoryLock(2n ** 63n)] }, /locks\[0\]\.key/],
    [{ locks: [advisoryLock('a', { wait: 'skip locked' })] }, /locks\[0\]\.wait/],
    [{ idempotencyKey: '' }, /options\.idempotencyKey/],
    [{ idempotencyKey: '\ud800' }, /options\.idempotencyKey/],
    [{ idempotencyKey: { key: undefined } }, /options\.idempotencyKey\.key/],
    [{ idempotencyKey: 'k', readOnly: true }, /idempotencyKey.*readOnly/],
    ['serializable', /options is not valid/],
  ])('%o is refused by name before anything is sent', async (options, message) => {
    const pool = database.pool()
    const error = await failureOf(manager({ pool }).txm.run(options, (tx) => tx.query('select 1')))
    expect(error).toBeInstanceOf(InvalidOptionsError)
    expect(error.message).toMatch(message)
    expect(pool.totalCount).toBe(0)
  })

  test("so are a manager's, a wrapper's, and a missing function", async () => {
    expect(() => createTransactionManager({ driver: new pg.Pool() })).toThrow(/options\.driver.*pgDriver/)
    expect(() => manager({ defaults: { isolation: 'x' } })).toThrow(/defaults\.isolation/)
    expect(() => manager({ defaults: { idempotencyKey: 'k' } })).toThrow(/defaults\.idempotencyKey/)
    expect(() => manager({ admission: { maxWaiting: -1 } })).toThrow(/admission\.maxWaiting/)
    const { txm } = manager()
    expect(() => txm.wrap({ readonly: true }, () => {})).toThrow(/"readOnly"/)
    expect(() => txm.on('committed', () => {})).toThrow(InvalidOptionsError)
    expect((await failureOf(txm.run(() => {}, {}))).message).toMatch(/Options come before/)
    expect((await failureOf(txm.run({}))).message).toMatch(/needs a function/)
    expect((await failureOf(txm.run(Promise.resolve()))).message).toMatch(/a promise/)
    expect((await failureOf(txm.run({ then() {} }))).message).toMatch(/a query/)
  })

  test.each([
    ['SERIALIZABLE', 'serializable'],
    ['REPEATABLE_READ', 'repeatable read'],
    ['REPEATABLE READ', 'repeatable read'],
    ['ReadCommitted', 'read committed'],
    ['read uncommitted', 'read uncommitted'],
  ] as const)('%s is %s', async (isolation, level) => {
    const { txm, value } = manager()
    expect(
      await txm.run({ isolation }, async (tx) => [tx.isolation, await value('show transaction_isolation')]),
    ).toEqual([level, level])
  })

  test("a call's options go over the defaults, and settings are merged", async () => {
    const { txm, value } = manager({
      defaults: { isolation: 'serializable', settings: { 'app.a': 'a', 'app.b': 'b' } },
    })
    const state = () =>
      value(
        `select current_setting('transaction_isolation') || ' ' || current_setting('app.a') || current_setting('app.b')`,
      )
    expect(await txm.run({ isolation: undefined }, state)).toBe('serializable ab')
    expect(await txm.run({ isolation: 'read committed', settings: { 'app.b': 'B' } }, state)).toBe('read committed aB')
  })
})

test('wrap keeps the name, arity, arguments and this, and computes options from them', async () => {
  const { txm } = manager()
  const service = {
    table: 'accounts',
    read: txm.wrap(
      function (id) {
        return { locks: [rowLock(this.table, [id])] }
      },
      function read(id, label) {
        return [this.table, id, label, txm.current().name, txm.current().locked[0][0].id]
      },
    ),
  }
  expect([service.read.name, service.read.length]).toEqual(['read', 2])
  expect(await service.read(3, 'x')).toEqual(['accounts', 3, 'x', 'read', 3])
  expect(await failureOf(service.read(undefined))).toBeInstanceOf(InvalidOptionsError)
})

test('every error extends TransactionError, and has its own name and code', () => {
  const classes = Object.entries(txscope).filter(([name]) => name.endsWith('Error') && name !== 'TransactionError')
  const errors = classes.map(([, Class]) => new Class('x', ['y']))
  expect(errors.map((error) => error instanceof txscope.TransactionError && error.name)).toEqual(
    classes.map(([name]) => name),
  )
  expect(new Set(errors.map(({ code }) => code)).size).toBe(classes.length)
})

test('classify sees through wrappers, and takes any value', async () => {
  const { txm, fail } = manager()
  const kinds = {
    '40001': 'serialization',
    '40P01': 'deadlock',
    '08006': 'connection',
    '55P03': 'lock-unavailable',
    '57014': 'timeout',
    '23505': 'unique-violation',
    '23503': 'foreign-key-violation',
    '23514': 'check-violation',
    '25006': 'read-only',
    '22012': 'other',
  }
  for (const [code, kind] of Object.entries(kinds)) {
    expect(txm.classify(new Error('outer', { cause: { original: await failureOf(fail(code)) } }))).toBe(kind)
  }
  const loop = new Error('loop')
  loop.cause = loop
  const unknown = new txscope.CommitUnknownError('x', await failureOf(fail('08006')))
  expect([loop, unknown, null, 'deadlock', 40001].map(txm.classify)).toEqual(Array(5).fill('other'))
})

describe('a manual transaction', () => {
  test('commits what its handle and its run did, and nothing else', async () => {
    const { txm, note } = manager()
    const tx = await txm.begin({ locks: [rowLock('accounts', [1])] })
    expect([txm.current(), tx.locked[0][0].id]).toEqual([undefined, 1])
    await note('outside')
    await tx.query(`insert into notes values ('handle')`)
    await tx.run(() => note('run'))
    await failureOf(tx.savepoint(() => note('undone').then(() => Promise.reject(1))))
    let seenByHook
    tx.afterCommit(async () => (seenByHook = await notes()))
    expect(await notes()).toEqual(['outside'])
    await Promise.all([tx.commit(), tx.commit()])
    expect(seenByHook).toEqual(['handle', 'outside', 'run'])
    expect(await failureOf(tx.rollback())).toBeInstanceOf(TransactionClosedError)
    expect(await failureOf(tx.query('select 1'))).toBeInstanceOf(TransactionClosedError)
  })

  test('is rolled back by rollback and by disposal, and then cannot commit', async () => {
    const { txm, note } = manager()
    for (const end of ['rollback', Symbol.asyncDispose]) {
      const tx = await txm.begin()
      await tx.run(() => note('a'))
      await tx[end]()
      await tx.rollback()
      expect(await failureOf(tx.commit())).toBeInstanceOf(TransactionClosedError)
    }
    expect(await notes()).toEqual([])
  })

  test('does not retry, and its commit rejects whenever nothing was committed', async () => {
    const { txm, fail } = manager()
    const spoilers = [(tx) => failureOf(tx.run(() => fail('40001'))), (tx) => tx.setRollbackOnly()]
    for (const spoil of spoilers) {
      const tx = await txm.begin()
      await tx.query(`insert into notes values ('a')`)
      await spoil(tx)
      expect((await failureOf(tx.commit())).name).toBe('RollbackOnlyError')
    }
    expect(await notes()).toEqual([])
  })

  test('that is forgotten ends at its deadline', async () => {
    const { txm } = manager()
    const controller = new AbortController()
    const tx = await txm.begin({ signal: controller.signal })
    await tx.query(`insert into notes values ('a')`)
    controller.abort('forgotten')
    await txm.close()
    expect([await failureOf(tx.commit()), await notes()]).toEqual(['forgotten', []])
  })

  test('refuses what needs a function, and a commit from its own run', async () => {
    const { txm } = manager()
    for (const options of [{ retry: { maxAttempts: 2 } }, { idempotencyKey: 'k' }, { propagation: 'nested' }]) {
      expect(await failureOf(txm.begin(options))).toBeInstanceOf(InvalidOptionsError)
    }
    const tx = await txm.begin()
    expect((await tx.run(() => failureOf(tx.commit()))).name).toBe('PropagationError')
    await tx.commit()
  })
})

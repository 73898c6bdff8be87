import { runInNewContext } from 'node:vm'
import { defineSaga, SagaFailedError, SagaInterruptedError, sagaSql } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { useChildren } from './child.js'
import { tripwire } from './faults.js'
import { journalSaga } from './journal-saga.js'
import { describeEachDatabase, useSqliteTarget } from './targets.js'
import { range } from './until.js'

const DONE = ['one', 'two', 'three']
const UNDONE = ['one', 'two', 'undo two', 'undo one']
const RESULTS = { one: 3, two: 3, three: 5 }
const POINTS = [...DONE, 'undo two', 'undo one'].flatMap((call) => [`before ${call}`, `after ${call}`])
const startChild = useChildren()

await describeEachDatabase('a saga', (target) => {
  const journalOf = (id, place = target) => place.column(`select entry from journal where saga = '${id}' order by n`)
  const states = () => target.column('select state from txscope_sagas order by id')
  const define = (definition = journalSaga(), txm = target.manager()) => defineSaga(txm, definition)
  /** The journal saga, with `change` made to its second step. */
  const withSecond = (change) => {
    const { name, steps } = journalSaga()
    return { name, steps: steps.with(1, { ...steps[1], ...change }) }
  }

  async function prepare(place) {
    await define(journalSaga(), place.manager()).migrate()
    await place.exec(`delete from txscope_sagas; drop table if exists journal;
      create table journal (n ${place.serial}, saga varchar(40) not null, entry varchar(20) not null)`)
  }
  beforeEach(() => prepare(target))

  test('resolves to the results by step name, and the same id again gives them without running a step', async () => {
    expect(await define().run('a', {})).toEqual(RESULTS)
    expect(await define().run('a', {})).toEqual(RESULTS)
    expect(await journalOf('a')).toEqual(DONE)
    await expect(define().run('a', { failAt: 'one' })).rejects.toMatchObject({ name: 'IdempotencyMismatchError' })
  })

  test('a step gets the id, the input and the earlier results as they were stored, and ids are data', async () => {
    const input = { at: new Date(5), cents: 2n ** 70n, text: `'? $1 \0 😀` }
    const seen = []
    const first = ({ input }) => ((input.text = 'changed'), new Set([1n]))
    const steps = [
      { name: 'first', run: first },
      { name: 'second', run: (context) => void seen.push(context) },
    ]
    const ids = [`it's ? 😀`, `IT'S ? 😀`, `it's ? 😀 `]
    for (const id of ids) await define({ name: 'data', steps }).run(id, input)
    expect(seen).toMatchObject(ids.map((id) => ({ id, input, results: { first: new Set([1n]) } })))
  })

  test('a failed step is rolled back and the others are compensated in reverse, once', async () => {
    const first = await define()
      .run('a', { failAt: 'three' })
      .catch((error) => error)
    expect(first).toBeInstanceOf(SagaFailedError)
    expect(first).toMatchObject({ step: 'three', compensated: true, cause: expect.any(RangeError) })
    await expect(define().run('a', { failAt: 'three' })).rejects.toMatchObject({
      message: first.message,
      cause: { name: 'RangeError', message: 'three failed', code: 'E_STEP' },
    })
    expect(await journalOf('a')).toEqual(UNDONE)
  })

  test("an error from another realm, as Node's own are under Jest, keeps its name, message and code", async () => {
    const foreign = runInNewContext("Object.assign(new TypeError('no route'), { code: 'E_ROUTE' })")
    const saga = define(withSecond({ run: () => Promise.reject(foreign) }))
    await expect(saga.run('a', {})).rejects.toThrow('failed at step "two": no route.')
    await expect(saga.run('a', {})).rejects.toMatchObject({
      cause: { name: 'TypeError', message: 'no route', code: 'E_ROUTE' },
    })
  })

  test.for([
    ['calls setRollbackOnly', (_, tx) => tx.setRollbackOnly(), 'RollbackOnlyError'],
    ['returns what cannot be stored', () => () => {}, 'UnstorableValueError'],
    ['returns too much', () => 'x'.repeat(2 ** 20), 'LimitExceededError'],
    ['has a hook that throws', (_, tx) => tx.beforeCommit(() => Promise.reject(new TypeError('no'))), 'TypeError'],
  ])('a step that %s has failed', async ([, run, name]) => {
    await expect(define(withSecond({ run })).run('a', {})).rejects.toMatchObject({ step: 'two', cause: { name } })
    expect(await journalOf('a')).toEqual(['one', 'undo one'])
  })

  test('a step that ends the transaction itself has failed, and is never run again', async () => {
    let runs = 0
    const saga = define(withSecond({ run: async (_, tx) => void (runs++, await tx.query('commit')) }))
    await expect(saga.run('a', {})).rejects.toMatchObject({ step: 'two', cause: { name: 'CommitUnknownError' } })
    await saga.recover()
    expect(runs).toBe(1)
  })

  test("a step whose buffered write fails, or whose error the manager's commitOn likes, leaves nothing", async () => {
    const note = ({ id }, tx) => tx.bufferWrite(`insert into journal (saga, entry) values ('${id}', 'half of two')`)
    const runs = {
      a: (context, tx) => (note(context, tx), tx.bufferWrite('insert into journal (saga, entry) values (null, null)')),
      b: (context, tx) => (note(context, tx), Promise.reject(new Error('redirect'))),
    }
    const txm = target.manager({ defaults: { commitOn: () => true } })
    for (const [id, run] of Object.entries(runs)) {
      const running = define(withSecond({ run }), txm).run(id, {})
      await expect(running).rejects.toMatchObject({ step: 'two', compensated: true })
      expect(await journalOf(id)).toEqual(['one', 'undo one'])
    }
    expect(() => define(withSecond({ options: { commitOn: () => true } }))).toThrow(/commitOn/)
  })

  test('a compensation that fails is kept, with those before it, until recover() gets it through', async () => {
    const error = new Error('not now')
    const broken = define(withSecond({ compensate: () => Promise.reject(error) }))
    await expect(broken.run('a', { failAt: 'three' })).rejects.toMatchObject({
      compensated: false,
      compensationError: error,
    })
    expect(await broken.recover()).toMatchObject({ compensated: [], unfinished: [{ id: 'a' }] })
    expect(await broken.purge({ olderThanMs: 0 })).toBe(0)
    expect((await target.column('select last_error from txscope_sagas')).map(String)).toEqual(['not now'])
    expect(await journalOf('a')).toEqual(['one', 'two'])

    expect(await define().recover({ olderThanMs: 3_600_000 })).toEqual({
      completed: [],
      compensated: [],
      unfinished: [],
    })
    expect(await define().recover()).toEqual({ completed: [], compensated: ['a'], unfinished: [] })
    expect(await journalOf('a')).toEqual(UNDONE)
  })

  test('an external step runs outside any scope, and is compensated by its key even if it threw', async () => {
    const txm = target.manager()
    const calls = []
    const note = ({ idempotencyKey, runKey }) => calls.push({ idempotencyKey, runKey, tx: txm.current() })
    const run = (context) => (note(context), Promise.reject(new Error('timed out')))
    const saga = define(withSecond({ external: true, run, compensate: note }), txm)
    for (const id of ['a', 'b'])
      await expect(saga.run(id, {})).rejects.toMatchObject({ step: 'two', compensated: true })
    expect(calls.map(({ tx }) => tx)).toEqual(range(4).map(() => undefined))
    expect([calls[1].runKey, calls[3].runKey]).toEqual([calls[0].idempotencyKey, calls[2].idempotencyKey])
    expect(new Set(calls.map(({ idempotencyKey }) => idempotencyKey)).size).toBe(4)
  })

  test('an external call that lands after another process has undone the saga is compensated again', async () => {
    const [called, land] = [latch(), latch()]
    const calls = []
    const external = (run) => define(withSecond({ external: true, run, compensate: () => calls.push('refund') }))
    const slow = external(() => (called.open(), land.opened.then(() => calls.push('charge')))).run('a', {})
    await called.opened
    expect(await external(() => Promise.reject(new Error('busy'))).recover()).toMatchObject({ compensated: ['a'] })
    land.open()
    await expect(slow).rejects.toMatchObject({ name: 'SagaFailedError', compensated: true })
    expect(calls).toEqual(['refund', 'charge', 'refund'])
    expect(await journalOf('a')).toEqual(['one', 'undo one'])
  })

  test('three managers that run and recover the same ids at once do each step once', async () => {
    const inputs = range(12).map((n) => ({ failAt: n % 2 ? 'three' : undefined }))
    const outcomes = await Promise.all(
      range(3).map(async () => {
        const saga = define()
        const runs = Promise.all(inputs.map((input, n) => saga.run(`${n}`, input).catch(({ name }) => name)))
        expect((await saga.recover()).unfinished).toEqual([])
        return runs
      }),
    )
    expect(outcomes).toEqual(range(3).map(() => inputs.map(({ failAt }) => (failAt ? 'SagaFailedError' : RESULTS))))
    for (const [n, { failAt }] of inputs.entries()) expect(await journalOf(n)).toEqual(failAt ? UNDONE : DONE)
  })

  test.skipIf(target.system === 'sqlite').for(['before commit', 'after commit'])(
    'a connection that is lost %s, at any step, repeats and skips nothing',
    async (moment) => {
      let commits = 0
      // If the lost COMMIT did not happen it is sent again, and if it did the next only reads.
      const lose = (at) => at === moment && ++commits % 2 === 1 && 'lose'
      const saga = define(
        journalSaga(),
        createTransactionManager({ driver: tripwire(engineOf(target.manager()).driver, lose) }),
      )
      expect(await saga.run('a', {})).toEqual(RESULTS)
      await expect(saga.run('b', { failAt: 'three' })).rejects.toMatchObject({ compensated: true })
      expect([await journalOf('a'), await journalOf('b')]).toEqual([DONE, UNDONE])
      expect(commits).toBe(2 * (4 + 6))
    },
  )

  test('conflicts that run out of retries interrupt a saga and undo nothing, and recover() completes it', async () => {
    const txm = target.manager()
    const conflict = () =>
      txm.current().modifyVersioned({ table: 'journal', where: { entry: 'one' }, column: 'n' }, bump)
    const bump = () => txm.pool.query('update journal set n = n + 100').then(() => ({ entry: 'never' }))
    const saga = define(withSecond({ run: conflict, options: { retry: { maxAttempts: 2 } } }), txm)
    await expect(saga.run('a', {})).rejects.toBeInstanceOf(SagaInterruptedError)
    expect(await states()).toEqual(['running'])
    expect(await define().recover()).toMatchObject({ completed: ['a'] })
    expect(await journalOf('a')).toEqual(DONE)
  })

  test('a run that a changed definition cannot finish is left as it is, with the reason', async () => {
    await define(withSecond({ compensate: () => Promise.reject('no') }))
      .run('a', { failAt: 'three' })
      .catch(() => {})
    const { unfinished } = await define(withSecond({ name: 'other' })).recover()
    expect(unfinished).toMatchObject([
      { id: 'a', error: { message: expect.stringMatching(/step "two".*old definition/) } },
    ])
    expect(await states()).toEqual(['compensating'])
  })

  test('purge deletes the runs that ended long enough ago, of this saga only', async () => {
    const saga = define()
    await Promise.allSettled([saga.run('a', {}), saga.run('b', { failAt: 'one' }), saga.run('c', {})])
    await define({ ...journalSaga(), name: 'another' }).run('a', {})
    await target.exec(`update txscope_sagas set finished_at_ms = 1 where id <> 'c'`)
    expect(await saga.purge({ olderThanMs: 3_600_000 })).toBe(2)
    expect(await target.count('txscope_sagas')).toBe(2)
  })

  test('it may start from afterCommit, and is refused inside a scope, with bad input, or without its table', async () => {
    const txm = target.manager()
    const saga = define(journalSaga(), txm)
    await txm.run(() => txm.afterCommit(() => saga.run('a', {})))
    await expect(txm.run(() => saga.run('b', {}))).rejects.toMatchObject({ name: 'PropagationError' })
    await expect(saga.run('', {})).rejects.toThrow(/id is not valid/)
    await expect(saga.run('x'.repeat(256), {})).rejects.toThrow(/255 bytes/)
    await expect(saga.run('b', { run() {} })).rejects.toMatchObject({ name: 'UnstorableValueError' })
    expect(() => define(withSecond({ name: 'one' }))).toThrow(/each name only once/)
    expect(() => define(withSecond({ external: true, options: { timeoutMs: 1 } }))).toThrow(/takes no options/)
    expect(await states()).toEqual(['completed'])

    await target.exec('drop table txscope_sagas; drop table txscope_formats')
    await expect(define().run('b', {})).rejects.toMatchObject({ name: 'StoredFormatError' })
    for (const sql of [...sagaSql[target.system], ...sagaSql[target.system]]) await target.exec(sql)
    expect(await define().run('b', {})).toEqual(RESULTS)
  })

  // An SQLite file has one writer, so each run that is to stop inside a step needs a file of its own.
  const places = POINTS.map(() => (target.system === 'sqlite' ? useSqliteTarget() : target))

  test('killed before and after each step and compensation, recover() has each happen exactly once', async () => {
    const distinct = [...new Set(places)]
    for (const place of distinct) await prepare(place)
    const child = startChild()
    await child.play(
      'runJournalSaga',
      POINTS.map((id, n) => ({ id, address: places[n].address() })),
    )
    await child.untilTold(...POINTS)
    await child.kill()

    const recoveries = await Promise.all(distinct.map((place) => define(journalSaga(), place.manager()).recover()))
    expect(recoveries.flatMap(({ completed, compensated }) => [...completed, ...compensated]).sort()).toEqual(
      POINTS.toSorted(),
    )
    for (const [n, id] of POINTS.entries())
      expect(await journalOf(id, places[n])).toEqual(id.includes('undo') ? UNDONE : DONE)
  })
})

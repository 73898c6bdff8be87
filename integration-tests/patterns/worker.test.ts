import { RowUnchangedError, startWorker } from '@txscope/patterns'
import { engineOf } from 'txscope/driver'
import { beforeEach, expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { useChildren } from './child.js'
import { describeEachDatabase } from './targets.js'
import { range, stopLater, until } from './until.js'

const startChild = useChildren()
let survivors

await describeEachDatabase('a worker', (target) => {
  const claim = { table: 'jobs', where: { state: 'waiting' }, orderBy: { id: 'asc' } }
  const enqueue = (ids) => target.exec(`insert into jobs values ${ids.map((id) => `(${id}, 'waiting')`).join()}`)
  const finish = ({ id }, tx) => tx.query(`update jobs set state = 'done' where id = ${id}`)
  const waiting = () => target.column(`select id from jobs where state = 'waiting' order by id`)
  const untilDone = (timeout?) =>
    until(async () => (await target.count(`jobs where state = 'waiting'`)) === 0, timeout, timeout && 200)
  const start = (options, txm = target.manager()) =>
    stopLater(startWorker(txm, { claim, handle: finish, pollMs: 20, ...options }))

  beforeEach(() =>
    target.exec(`drop table if exists jobs; drop table if exists effects;
      create table jobs (id integer primary key, state varchar(10) not null);
      create index jobs_waiting on jobs (state, id);
      create table effects (job integer not null, worker integer)`),
  )

  test('handles the matching rows in order, also those that come while it is idle', async () => {
    await enqueue([1, 3, 2])
    await target.exec(`insert into jobs values (4, 'paused')`)
    const seen = []
    const where = { sql: `state = ${target.system === 'postgresql' ? '$1' : '?'} -- a comment`, params: ['waiting'] }
    start({
      claim: { table: 'jobs', where, orderBy: { id: 'desc' } },
      handle: (row, tx) => (seen.push(row.id), finish(row, tx)),
    })
    await untilDone()
    await enqueue([5])
    await untilDone()
    expect(seen).toEqual([3, 2, 1, 5])
  })

  test('runs as many handlers at once as it may, and no more', async () => {
    const most = target.system === 'sqlite' ? 1 : 3
    const allBusy = barrier(most)
    let [running, peak] = [0, 0]
    await enqueue(range(40))
    const handle = async (row, tx) => {
      peak = Math.max(peak, ++running)
      await allBusy()
      await finish(row, tx)
      running--
    }
    start({ concurrency: 3, handle, options: { isolation: 'read committed' } })
    await untilDone()
    expect(peak).toBe(most)
  })

  test('asks less and less often while it is idle, and with one query whatever its concurrency', async () => {
    const txm = target.manager()
    const times = []
    txm.on('begin', () => times.push(performance.now()))
    start({ concurrency: 8, pollMs: 10_000 }, txm)
    await until(() => times.length >= 7)
    // A timer may be late, but not early: the pauses are at least 5, 10, 20, 40, 80 and 160 ms.
    expect(times[6] - times[0]).toBeGreaterThan(300)
  })

  test("a handler that throws is rolled back, even if the manager's commitOn likes the error", async () => {
    await enqueue([1])
    const told = latch()
    const handle = (row, tx) => finish(row, tx).then(() => Promise.reject(new Error('redirect')))
    const worker = start({ handle, onError: told.open }, target.manager({ defaults: { commitOn: () => true } }))
    await told.opened
    await worker.stop()
    expect(await waiting()).toEqual([1])
  })

  test('stop lets the running row commit, and takes no other', async () => {
    await enqueue([1, 2])
    const [entered, go] = [latch(), latch()]
    const worker = start({ handle: async (row, tx) => (entered.open(), await go.opened, finish(row, tx)) })
    await entered.opened
    const stopping = worker.stop()
    go.open()
    await stopping
    expect(await waiting()).toEqual([2])
  })

  test('a row that throws is rolled back, reported and backed off, and is done once it stops throwing', async () => {
    await enqueue([1, 2])
    const [times, reports] = [[], []]
    const handle = async (row, tx) => {
      await tx.query(`insert into effects (job) values (${row.id})`)
      if (row.id === 1 && times.push(performance.now()) <= 3) throw 'not yet'
      await finish(row, tx)
    }
    start({ handle, onError: (error, row) => reports.push([error, row.id]) })
    await untilDone()
    expect(reports).toEqual(range(3).map(() => ['not yet', 1]))
    expect(times[3] - times[0]).toBeGreaterThan(0.75 * (100 + 200 + 400))
    expect(await target.column('select job from effects order by job')).toEqual([1, 2])
  })

  test('rows that keep throwing starve no other, even if one of them is always due', async () => {
    await enqueue(range(12))
    const tries = []
    const handle = async (row, tx) => {
      tries.push(row.id)
      if (row.id >= 8) return finish(row, tx)
      // Longer than the first back-off.
      await new Promise((resolve) => setTimeout(resolve, 210))
      throw new Error('never')
    }
    start({ handle, onError: () => {} })
    await until(async () => (await waiting()).length === 8)
    expect(tries.indexOf(11)).toBeLessThan(2 * 12)
  })

  test.for([
    ['forgets to change its row', () => {}],
    ['calls setRollbackOnly', (row, tx) => (tx.setRollbackOnly(), finish(row, tx))],
  ])('a handler that %s is reported, and starves no other row', async ([, misbehave]) => {
    await enqueue([1, 2])
    const reported = latch()
    start({ handle: (row, tx) => (row.id === 1 ? misbehave : finish)(row, tx), onError: reported.open })
    expect(await reported.opened).toBeInstanceOf(RowUnchangedError)
    await until(async () => (await waiting()).length === 1)
    expect(await waiting()).toEqual([1])
  })

  test('a row may take several turns, if each changes it', async () => {
    await target.exec('insert into effects values (1, 0)')
    const errors = []
    start({
      claim: { table: 'effects', key: 'job', where: { sql: 'worker < 4' } },
      handle: (_, tx) => tx.query('update effects set worker = worker + 1'),
      onError: (error) => errors.push(error),
    })
    await until(() => target.count('effects where worker = 4'))
    expect(errors).toEqual([])
  })

  test('a conflict reruns the scope, and is no failure', async () => {
    await enqueue([1])
    const txm = target.manager()
    engineOf(txm).intercept({ beforeCommit: (attempt) => attempt.number === 1 && attempt.requestRetry('conflict') })
    const errors = []
    start({ onError: (error) => errors.push(error) }, txm)
    await untilDone()
    expect(errors).toEqual([])
  })

  test('a missing table or key column is reported, and the worker goes on once it is there', async () => {
    await target.exec('drop table effects')
    const errors = []
    start({
      claim: { table: 'effects' },
      onError: (error) => errors.push(error),
      handle: (_, tx) => tx.query('delete from effects'),
    })
    await until(() => errors.length > 0)
    await target.exec('create table effects (job integer); insert into effects values (1)')
    await until(() => /claim\.key/.test(errors.at(-1).message))
    await target.exec('alter table effects add column id integer default 1')
    await until(async () => (await target.count('effects')) === 0)
  })

  test('bad options are refused at once', () => {
    expect(() => start({ concurrency: 0 })).toThrow(/options\.concurrency/)
    expect(() => start({ claim: { ...claim, where: { state: undefined } } })).toThrow(/options\.claim\.where/)
    expect(() => start({ options: { isolation: 'high' } })).toThrow(/isolation/)
    expect(() => start({ options: { idempotencyKey: 'one for all rows' } })).toThrow(/idempotencyKey/)
  })

  test('four processes handle each of 10,000 rows exactly once while one is killed', { timeout: 400_000 }, async () => {
    survivors ??= range(3).map(startChild)
    const victim = startChild()
    await Promise.all([victim, ...survivors].map((child) => child.play('stopAll')))
    await enqueue(range(10_000))
    // SQLite is not fair, so the victim might never get a turn if it started with the others.
    await victim.play('work', target.address(), 3, 200)
    if (target.system === 'sqlite') await victim.untilTold('parked')
    await Promise.all(survivors.map((child, name) => child.play('work', target.address(), name)))
    await victim.untilTold('parked')
    await victim.kill()
    await untilDone(380_000)
    await Promise.all(survivors.map((child) => child.play('stopAll')))

    expect(await target.column('select job from effects order by job')).toEqual(range(10_000))
    if (target.system === 'sqlite') return
    expect(await target.column('select distinct worker from effects order by worker')).toEqual(range(4))
    expect(survivors.flatMap(({ told }) => told)).toEqual([])
  })
})

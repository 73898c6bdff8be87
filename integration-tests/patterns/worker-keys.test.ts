import { startWorker } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test } from 'vitest'
import { tripwire } from './faults.js'
import { describeEachDatabase } from './targets.js'
import { expectExactKeys, KEYS } from './key-types.js'
import { stopLater, until } from './until.js'

await describeEachDatabase('a worker', (target) => {
  test.for(KEYS[target.system])(
    'whose key is a %s handles the rows beside one that throws, and retries that',
    ([type, keys]) => expectExactKeys(target, target.manager(), type, keys),
  )

  test('that looks for a number in a text column takes no other text for it, also beside a failed row', async () => {
    await target.exec(`create table tokens (id integer primary key, token varchar(9));
      insert into tokens values (1, 'secret'), (2, '0'), (3, 'other'), (4, '0')`)
    const seen = []
    const worker = startWorker(target.manager(), {
      claim: { table: 'tokens', where: { token: target.system === 'sqlite' ? 0n : 0 }, orderBy: { id: 'asc' } },
      pollMs: 20,
      onError: () => {},
      handle: ({ id }, tx) =>
        seen.push(id) === 1 ? Promise.reject('no') : tx.query(`delete from tokens where id = ${id}`),
    })
    stopLater(worker)
    await until(async () => (await target.count(`tokens where token = '0'`)) === 0)
    expect(seen.toSorted()).toEqual([2, 2, 4])
  })

  test.runIf(target.system === 'mysql')(
    'reads, with its first row too, all that committed before the claim',
    async () => {
      await target.exec(`create table firsts (id integer primary key); insert into firsts values (1);
      create table tally (n integer); insert into tally values (0)`)
      const driver = tripwire(engineOf(target.manager()).driver, async (moment, sql) => {
        if (moment === 'before statement' && sql.includes('SKIP LOCKED')) await target.exec('update tally set n = 1')
      })
      const seen = []
      const handle = async (_, tx) => {
        seen.push(...(await tx.query('select n from tally')).rows)
        await tx.query('delete from firsts')
      }
      stopLater(startWorker(createTransactionManager({ driver }), { claim: { table: 'firsts' }, handle }))
      await until(async () => (await target.count('firsts')) === 0)
      expect(seen).toEqual([{ n: 1 }])
    },
  )

  test('with a condition in SQL and parameters of its own goes past a row that throws', async () => {
    await target.exec('create table ranked (id integer primary key); insert into ranked values (1), (2), (3)')
    const where = { sql: `id > ${target.system === 'postgresql' ? '$1' : '?'} -- a comment`, params: [1] }
    const seen = []
    const handle = ({ id }, tx) =>
      seen.push(id) === 1 ? Promise.reject('no') : tx.query(`delete from ranked where id = ${id}`)
    stopLater(
      startWorker(target.manager(), {
        claim: { table: 'ranked', where, orderBy: { id: 'asc' } },
        handle,
        onError: () => {},
      }),
    )
    await until(async () => (await target.count('ranked')) === 1)
    expect(seen.toSorted()).toEqual([2, 2, 3])
  })
})

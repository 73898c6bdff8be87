import { startWorker } from '@txscope/patterns'
import { expect, test } from 'vitest'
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

import { scopedKysely } from '@txscope/kysely'
import { Kysely, sql } from 'kysely'
import {
  InvalidOptionsError,
  LimitExceededError,
  PropagationError,
  ReadOnlyError,
  RollbackOnlyError,
  TransactionClosedError,
} from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { describeEachDatabase } from '../patterns/targets.js'
import { failureOf } from './ledger.js'

await describeEachDatabase('tx.bufferWrite', (target) => {
  const [first, second] = target.system === 'postgresql' ? ['$1', '$2'] : ['?', '?']
  const INSERT = `insert into items (id) values (${first})`
  const bytesType = target.system === 'postgresql' ? 'bytea' : 'blob'

  beforeEach(async () => {
    await target.exec('drop table if exists items')
    await target.exec(`create table items (id int primary key, bytes ${bytesType}, note text)`)
    await target.exec('insert into items (id) values (1)')
  })

  const stored = async () => (await target.column('select id from items order by id')).map(Number)

  test('a scope that does nothing else commits them', async () => {
    const value = await target.manager().run((tx) => {
      expect(tx.bufferWrite(INSERT, [2])).toBeUndefined()
      tx.bufferWrite(INSERT, [3])
      return 'done'
    })
    expect([value, await stored()]).toEqual(['done', [1, 2, 3]])
  })

  test('the next statement sees them, in the order of the calls', async () => {
    const seen = await target.manager().run(async (tx) => {
      tx.bufferWrite(INSERT, [2])
      tx.bufferWrite('update items set id = id + 10 where id = 2')
      const { rows } = await tx.query('select id from items order by id')
      tx.bufferWrite('delete from items where id = 1')
      return rows.map(({ id }) => id)
    })
    expect([seen, await stored()]).toEqual([[1, 12], [12]])
  })

  test('more than fit into one round trip all commit, also from beforeCommit', async () => {
    await target.manager().run((tx) => {
      for (let id = 2; id < 250; id++) tx.bufferWrite(INSERT, [id])
      tx.beforeCommit(() => tx.bufferWrite(INSERT, [250]))
    })
    expect(await target.count('items')).toBe(250)
  })

  test.for([2, 150])('a failure among %i keeps the scope from committing, and is its error', async (count) => {
    const txm = target.manager()
    const hooks: string[] = []
    const error = await failureOf(
      txm.run(async (tx) => {
        await tx.query(INSERT, [2])
        tx.bufferWrite(INSERT, [1])
        for (let id = 1; id < count; id++) tx.bufferWrite(INSERT, [id + 2])
        tx.afterCommit(() => hooks.push('commit'))
        tx.afterRollback(() => hooks.push('rollback'))
      }),
    )
    expect([txm.classify(error), hooks, await stored()]).toEqual(['unique-violation', ['rollback'], [1]])
    expect(error).not.toBeInstanceOf(RollbackOnlyError)
    expect(error.stack).toContain(`at tx.bufferWrite (${INSERT})`)
  })

  test.for(['returns', 'throws', 'asks for a rollback'])(
    'a later statement is refused, and the scope has the write’s error though its function %s',
    async (ending) => {
      const txm = target.manager()
      let heard
      const error = await failureOf(
        txm.run(async (tx) => {
          tx.bufferWrite(INSERT, [1])
          heard = await failureOf(tx.query(INSERT, [2]))
          if (ending === 'throws') throw new Error('later')
          if (ending !== 'returns') tx.setRollbackOnly()
        }),
      )
      expect(heard).toBeInstanceOf(RollbackOnlyError)
      expect([txm.classify(heard), txm.classify(error), await stored()]).toEqual(['other', 'unique-violation', [1]])
    },
  )

  test('they are dropped if the function throws or asks for a rollback', async () => {
    const txm = target.manager()
    const own = new Error('no')
    const thrown = txm.run((tx) => {
      tx.bufferWrite(INSERT, [1])
      throw own
    })
    expect(await failureOf(thrown)).toBe(own)
    await txm.run((tx) => {
      tx.bufferWrite(INSERT, [2])
      tx.setRollbackOnly()
    })
    expect(await stored()).toEqual([1])
  })

  test('a failure of a kind that is retried runs the scope again, without the first attempt’s writes', async () => {
    await target.manager().run({ retry: { on: ['unique-violation'] } }, (tx) => {
      tx.bufferWrite(INSERT, [10 * tx.attempt])
      tx.bufferWrite(INSERT, [tx.attempt])
    })
    expect(await stored()).toEqual([1, 2, 20])
  })

  test('a savepoint rejects with its own failed write, and its parent goes on', async () => {
    const txm = target.manager()
    const error = await txm.run(async (tx) => {
      tx.bufferWrite(INSERT, [2])
      const failure = await failureOf(
        tx.savepoint(() => {
          tx.bufferWrite(INSERT, [3])
          tx.bufferWrite(INSERT, [1])
        }),
      )
      await tx.savepoint(() => tx.bufferWrite(INSERT, [4]))
      tx.bufferWrite(INSERT, [5])
      return failure
    })
    expect([txm.classify(error), await stored()]).toEqual(['unique-violation', [1, 2, 4, 5]])
  })

  test('a savepoint that throws drops its own, which cannot fail any more, and keeps its parent’s', async () => {
    const own = new Error('no')
    const error = await target.manager().run((tx) => {
      tx.bufferWrite(INSERT, [2])
      return failureOf(
        tx.savepoint(async () => {
          await tx.savepoint(() => tx.bufferWrite(INSERT, [3]))
          tx.bufferWrite(INSERT, [1])
          throw own
        }),
      )
    })
    expect([error, await stored()]).toEqual([own, [1, 2]])
  })

  test.for(['awaits', 'buffers'])('a parent’s failed write is not the error of a savepoint that %s', async (how) => {
    const txm = target.manager()
    let heard
    const error = await failureOf(
      txm.run(async (tx) => {
        tx.bufferWrite(INSERT, [1])
        heard = await failureOf(
          tx.savepoint(() => (how === 'awaits' ? tx.query(INSERT, [2]) : tx.bufferWrite(INSERT, [2]))),
        )
      }),
    )
    expect([txm.classify(heard), txm.classify(error), await stored()]).toEqual(['other', 'unique-violation', [1]])
  })

  test('a parent’s write beside an open savepoint is not undone with it', async () => {
    const [opened, written] = [latch(), latch()]
    await target.manager().run(async (tx) => {
      const inner = tx.savepoint(async () => {
        await tx.query(INSERT, [2])
        opened.open()
        await written.opened
        throw new Error('no')
      })
      await opened.opened
      tx.bufferWrite(INSERT, [3])
      written.open()
      await failureOf(inner)
    })
    expect(await stored()).toEqual([1, 3])
  })

  test('a write in an ORM’s own transaction shares its fate', async () => {
    const txm = target.manager()
    const db = scopedKysely(txm, (dialect) => new Kysely({ dialect }))
    await txm.run(async (tx) => {
      tx.bufferWrite(INSERT, [2])
      await failureOf(
        db.transaction().execute(async (trx) => {
          tx.bufferWrite(trx.insertInto('items').values({ id: 3 }))
          await failureOf(trx.insertInto('items').values({ id: 1 }).execute())
          tx.bufferWrite(INSERT, [4])
          throw new Error('no')
        }),
      )
      await db.transaction().execute(async () => tx.bufferWrite(sql`insert into items (id) values (${5})`.compile(db)))
    })
    expect(await stored()).toEqual([1, 2, 5])
  })

  test('parameters are copied at the call', async () => {
    await target.manager().run((tx) => {
      const bytes = Buffer.from('abc')
      const params = [2, bytes]
      tx.bufferWrite(`insert into items (id, bytes) values (${first}, ${second})`, params)
      params[0] = 3
      bytes.fill(0)
    })
    expect((await target.column('select bytes from items where id = 2')).map(String)).toEqual(['abc'])
  })

  test.skipIf(target.system === 'sqlite')('so is an object, with whatever it keeps to itself', async () => {
    class Counter {
      #count = 1
      raise = () => this.#count++
      toJSON = () => ({ count: this.#count })
    }
    await target.manager().run((tx) => {
      const counter = new Counter()
      tx.bufferWrite(`update items set note = ${first}`, [counter])
      counter.raise()
    })
    expect(await target.column('select note from items')).toEqual(['{"count":1}'])
  })

  test.for([true, 'key'])('they commit beside the idempotency key %s, and their failure undoes it', async (key) => {
    const txm = target.manager()
    await txm.migrate()
    const add = (id: number) => txm.run({ name: 'add', idempotencyKey: key }, (tx) => tx.bufferWrite(INSERT, [id]))
    expect(txm.classify(await failureOf(add(1)))).toBe('unique-violation')
    await add(2)
    expect([await stored(), await target.count('txscope_idempotency_keys')]).toEqual([[1, 2], 1])
    await target.exec('delete from txscope_idempotency_keys')
  })

  test('a transaction that is ended by hand sends them with commit(), and drops them with rollback()', async () => {
    const txm = target.manager()
    for (const [id, ending] of [
      [2, 'commit'],
      [3, 'rollback'],
    ] as const) {
      const tx = await txm.begin()
      tx.bufferWrite(INSERT, [id])
      await tx[ending]()
    }
    expect(await stored()).toEqual([1, 2])
  })

  test('it throws where it cannot be a write of the scope', async () => {
    const txm = target.manager()
    const write = (tx) => tx.bufferWrite(INSERT, [2])
    await expect(txm.run({ readOnly: true }, write)).rejects.toThrow(ReadOnlyError)
    await expect(txm.run(() => txm.run({ readOnly: true }, write))).rejects.toThrow(ReadOnlyError)
    await expect(txm.run({ propagation: 'not-supported' }, write)).rejects.toThrow(PropagationError)
    const { late } = await txm.run((tx) => ({ late: tx }))
    expect(() => write(late)).toThrow(TransactionClosedError)
    expect(await stored()).toEqual([1])
  })

  test('it refuses what is no write, and names the cause', async () => {
    const txm = target.manager()
    await txm.run((tx) => {
      const refusals = [
        [['commit'], /transaction control/],
        [[' '], /empty/],
        [[INSERT, 2], /as an array/],
        [[Promise.resolve()], /unexecuted/],
        [[undefined], /unexecuted/],
        [[sql`select 1`], /compile\(db\)/],
      ]
      for (const [args, message] of refusals) {
        expect(() => tx.bufferWrite(...args)).toThrow(InvalidOptionsError)
        expect(() => tx.bufferWrite(...args)).toThrow(message)
      }
    })
  })

  test('what is unsent has a limit, in writes and in bytes', async () => {
    const txm = target.manager()
    const large = 'x'.repeat(1024 * 1024)
    for (const [note, limit] of [
      ['', 100_000],
      [large, 63],
    ] as const) {
      let count = 0
      const fill = (tx) => {
        for (; ; count++) tx.bufferWrite(`update items set note = ${first}`, [note])
      }
      await expect(txm.run(fill)).rejects.toThrow(LimitExceededError)
      expect(count).toBe(limit)
    }
  })
})

import { setTimeout } from 'node:timers/promises'
import { RollbackOnlyError, TransactionClosedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes, balance, holdAccounts } = await useLedger()

describe('nothing escapes a scope', () => {
  test('when one branch of Promise.all throws, the later write of the other is refused', async () => {
    const { txm, note } = manager()
    const ended = latch()
    let late
    const running = txm.run(() =>
      Promise.all([note('a').then(() => Promise.reject(new Error('a'))), (late = ended.opened.then(() => note('b')))]),
    )
    expect((await failureOf(running)).message).toBe('a')
    ended.open()
    const error = await failureOf(late)
    expect(error).toBeInstanceOf(TransactionClosedError)
    expect(error.message).toMatch(/detach.*plain pool/)
    expect(await notes()).toEqual([])
  })

  test('a joined scope that nobody awaits finishes before COMMIT', async () => {
    const { txm, note } = manager()
    const child = txm.wrap(async () => {
      await setTimeout(30)
      await note('child')
    })
    await txm.run(() => void child())
    expect(await notes()).toEqual(['child'])
  })

  test('if that scope fails, nothing commits and no rejection goes unhandled', async () => {
    const { txm, note } = manager()
    const thrown = new Error('child')
    const child = txm.wrap(() => setTimeout(30).then(() => Promise.reject(thrown)))
    const error = await failureOf(txm.run(() => note('parent').then(() => void child())))
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect([error.cause, await notes()]).toEqual([thrown, []])
  })

  test('a savepoint scope that nobody awaits finishes before COMMIT', async () => {
    const { txm, note } = manager()
    await txm.run((tx) => void tx.savepoint(() => setTimeout(30).then(() => note('nested'))))
    expect(await notes()).toEqual(['nested'])
  })

  test('COMMIT waits for statements in flight and for their follow-ups', async () => {
    const { txm, note } = manager()
    await txm.run(() => {
      void (async () => {
        for (let hops = 0; hops < 20; hops++) await Promise.resolve()
        for (const text of ['a', 'b', 'c']) await note(text)
      })()
    })
    expect(await notes()).toEqual(['a', 'b', 'c'])
  })

  test('a lazy query that the function returns runs in the transaction', async () => {
    const { txm, note } = manager()
    await txm.run((tx) => {
      tx.setRollbackOnly()
      return { then: (resolve, reject) => note('lazy').then(resolve, reject) }
    })
    expect(await notes()).toEqual([])
  })

  test('after the end, joining and hooks are refused, while the ways out still work', async () => {
    const { txm, note } = manager()
    const ended = latch()
    const { later } = await txm.run((tx) => ({
      later: ended.opened.then(async () => {
        expect(txm.current()).toBeUndefined()
        const refusals = [note('x'), tx.query('select 1'), txm.pool.connect(), tx.savepoint(() => note('x'))]
        for (const propagation of ['required', 'nested', 'mandatory', 'supports', 'never'] as const) {
          refusals.push(txm.run({ propagation }, () => note('x')))
        }
        for (const error of await Promise.all(refusals.map(failureOf)))
          expect(error).toBeInstanceOf(TransactionClosedError)
        expect(() => txm.afterCommit(() => {})).toThrow(TransactionClosedError)
        await txm.detach(() => note('detached'))
        await txm.run({ propagation: 'requires-new' }, () => note('new'))
        await txm.run({ propagation: 'not-supported' }, () => note('plain'))
      }),
    }))
    ended.open()
    await later
    expect(await notes()).toEqual(['detached', 'new', 'plain'])
  })

  test("a failed attempt's straggler does not join the next attempt", async () => {
    const { txm, note, fail } = manager()
    const second = latch()
    let straggler
    await txm.run(async (tx) => {
      if (tx.attempt === 1) {
        straggler = failureOf(second.opened.then(() => note('stale')))
        await fail('40001')
      }
      second.open()
      expect(await straggler).toBeInstanceOf(TransactionClosedError)
      await note('fresh')
    })
    expect(await notes()).toEqual(['fresh'])
  })

  test("a savepoint's late statement does not fall into its parent", async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      const ended = latch()
      const { late } = await tx.savepoint(() => ({ late: failureOf(ended.opened.then(() => note('late'))) }))
      ended.open()
      expect(await late).toBeInstanceOf(TransactionClosedError)
      await note('parent')
    })
    expect(await notes()).toEqual(['parent'])
  })

  test('a statement that is still unsent when its savepoint throws is refused', async () => {
    const { txm, note } = manager()
    const rival = await holdAccounts(1)
    await txm.run(async (tx) => {
      let unsent
      const savepoint = tx.savepoint(async () => {
        void tx.query('update accounts set balance = 0 where id = 1')
        await database.untilBlocked()
        unsent = failureOf(note('unsent'))
        void turns().then(() => rival.query('commit'))
        throw new Error('mine')
      })
      expect((await failureOf(savepoint)).message).toBe('mine')
      expect(await unsent).toBeInstanceOf(TransactionClosedError)
      await note('parent')
    })
    expect([await notes(), await balance(1)]).toEqual([['parent'], 100])
  })

  test('detach runs a lazy query outside the scope, wherever it is awaited', async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      tx.setRollbackOnly()
      await txm.detach(() => ({ then: (resolve, reject) => note('kept').then(resolve, reject) }))
    })
    expect(await notes()).toEqual(['kept'])
  })
})

describe('scopes stay apart', () => {
  test('200 scopes on a pool of 3 each have one transaction of their own', async () => {
    const { txm, value } = manager({ pool: { max: 3 } })
    const id = () => value('select txid_current()')
    const pairs = await Promise.all(Array.from({ length: 200 }, () => txm.run(async () => [await id(), await id()])))
    expect(pairs.filter(([first, second]) => first !== second)).toEqual([])
    expect(new Set(pairs.map(([first]) => first)).size).toBe(200)
  })

  test("one manager's scope does not touch another's", async () => {
    const [one, other] = [manager(), manager()]
    await one.txm.run(async (tx) => {
      tx.setRollbackOnly()
      expect(other.txm.current()).toBeUndefined()
      await other.note('autocommitted')
      await other.txm.run(async () => {
        await one.note('undone')
        await other.txm.detach(() => one.note('undone too'))
        await other.note('committed')
      })
    })
    expect(await notes()).toEqual(['autocommitted', 'committed'])
  })

  test('a connection that was opened for a scope does not keep its context', async () => {
    const { txm, note } = manager({ pool: { max: 1 } })
    await txm.run(() => note('opener'))
    const client = await txm.pool.connect()
    const handled = new Promise((resolve) => client.on('notification', () => resolve(txm.run(() => note('listener')))))
    const listening = client.query('listen news; notify news').finally(() => client.release(true))
    await Promise.all([listening, handled])
    expect(await notes()).toEqual(['listener', 'opener'])
  })

  test('a scope that sends nothing takes no connection', async () => {
    const pool = database.pool()
    const { txm } = manager({ pool })
    await txm.run({ isolation: 'serializable', settings: { 'app.tenant': 1 } }, (tx) => tx.savepoint(() => turns()))
    expect(pool.totalCount).toBe(0)
  })
})

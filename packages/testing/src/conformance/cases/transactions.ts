import assert from 'node:assert/strict'
import { CommitUnknownError, RollbackOnlyError, UnsupportedError } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { Cases } from '../rig.js'
import { ACCOUNTS, ENTRIES, SEATS } from '../schema.js'
import { addEntry, deposit, failureOf, ignore, readBalance, readNumber } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

export function transactionCases({ features }: ConformanceTarget): Cases {
  return {
    ...everywhere,
    ...(features.survivesFailedStatement ? failureUndoesStatement : failureDoomsTransaction),
    ...(features.concurrentWriters ? sideBySide : inTurns),
  }
}

const everywhere: Cases = {
  async 'work is hidden until the commit, and there when run resolves'(rig) {
    await rig.txm.run(async (tx) => {
      await addEntry(tx, 1)
      assert.equal(await readNumber(tx, `select count(*) from ${ENTRIES}`), 1)
      assert.deepEqual(await rig.entries(), [])
    })
    assert.deepEqual(await rig.entries(), [1])
  },

  async 'a throw undoes every statement, from the first on'(rig) {
    const thrown = new Error('no')
    const scope = rig.txm.run(async (tx) => {
      await addEntry(tx, 1)
      await deposit(tx, 1, 5)
      throw thrown
    })
    assert.equal(await failureOf(scope), thrown)
    assert.deepEqual([await rig.entries(), await rig.balances()], [[], [100, 100, 100, 100, 100]])
  },

  async 'a manual transaction commits or rolls back when it is told to'(rig) {
    const kept = await rig.txm.begin()
    await addEntry(kept, 1)
    await kept.commit()
    const dropped = await rig.txm.begin()
    await addEntry(dropped, 2)
    await dropped.rollback()
    assert.deepEqual(await rig.entries(), [1])
  },

  async 'statements that are sent together keep their order'(rig) {
    await rig.txm.run((tx) =>
      Promise.all([
        deposit(tx, 1, 1),
        tx.query(`update ${ACCOUNTS} set balance = balance * 2 where id = 1`),
        deposit(tx, 1, 3),
      ]),
    )
    assert.equal((await rig.balances())[0], 205)
  },

  async 'rowCount is the rows that a query returned or a write matched, changed or not'(rig) {
    const counts = await rig.txm.run(async (tx) => [
      (await tx.query(`update ${ACCOUNTS} set balance = 100 where id <= 3`)).rowCount,
      (await tx.query(`select * from ${ACCOUNTS} where id <= 2`)).rowCount,
      (await tx.query(`delete from ${ACCOUNTS} where id = 99`)).rowCount,
      (await tx.query(`insert into ${ENTRIES} (id) values (1), (2), (3), (4)`)).rowCount,
    ])
    assert.deepEqual(counts, [3, 2, 0, 4])
  },

  async 'a parameter stays data'(rig) {
    const sql = rig.placeholders(`select hall from ${SEATS} where hall in (?, ?)`)
    const { rows } = await rig.txm.run((tx) => tx.query(sql, ["it's; --", "\\' or 1 = 1 -- "]))
    assert.deepEqual(
      rows.map(({ hall }) => hall),
      ["it's; --"],
    )
  },

  async 'a statement outside any scope autocommits'(rig) {
    await rig.send(`insert into ${ENTRIES} (id) values (?)`, [1])
    assert.deepEqual(await rig.entries(), [1])
  },

  async "outside a scope an ORM's own transaction is a real one, and is rolled back if it is left open"(rig) {
    const txm = await rig.manager(1)
    for (const [id, end] of [[1, 'commit'], [2, 'rollback'], [3], [4, 'commit']] as const) {
      const session = await engineOf(txm).router.checkOut()
      await session.execute({ sql: 'begin' })
      await session.execute({ sql: `insert into ${ENTRIES} (id) values (${id})` })
      if (end) await session.execute({ sql: end })
      session.release()
    }
    assert.deepEqual(await rig.entries(), [1, 4])
  },

  async 'readOnly refuses a write, and ends with its scope'(rig) {
    const txm = await rig.manager(1)
    assert.equal(await txm.run({ readOnly: true }, (tx) => readBalance(tx, 1)), 100)
    await txm.run((tx) => addEntry(tx, 1))
    assert.equal(txm.classify(await failureOf(txm.run({ readOnly: true }, (tx) => addEntry(tx, 2)))), 'read-only')
    await rig.send(`insert into ${ENTRIES} (id) values (3)`, [], txm)
    assert.deepEqual(await rig.entries(), [1, 3])
  },

  async 'an isolation level ends with its scope'(rig) {
    const txm = await rig.manager(1)
    const { driver, router } = engineOf(txm)
    const level = (): Promise<string> => txm.run(() => driver.isolation(undefined, (next) => router.execute(next)))
    const usual = await level()
    for (const isolation of ['serializable', 'read uncommitted'] as const) {
      await txm.run({ isolation }, (tx) => readBalance(tx, 1))
      assert.equal(await level(), usual)
    }
    const commit = await rig.hold({}, (tx) => deposit(tx, 1, 1))
    assert.equal(await txm.run({ readOnly: true }, (tx) => readBalance(tx, 1)), 100)
    await commit()
  },

  async 'two scopes and an outside statement on one connection take turns, and none joins another'(rig) {
    const txm = await rig.manager(1)
    const [written, othersWait] = [rig.latch(), rig.latch()]
    const first = txm.run(async (tx) => {
      await addEntry(tx, 1)
      written.open()
      await othersWait.opened
      await readBalance(tx, 1)
      throw new Error('undo the first')
    })
    await Promise.race([written.opened, rig.start(first)])
    const second = txm.run(async (tx) => {
      await addEntry(tx, 2)
      return readNumber(tx, `select count(*) from ${ENTRIES} where id = 1`)
    })
    const outside = rig.send(`insert into ${ENTRIES} (id) values (3)`, [], txm)
    setImmediate(othersWait.open)
    const [seen] = await Promise.all([second, outside, failureOf(first)])
    assert.equal(seen, 0)
    assert.deepEqual(await rig.entries(), [2, 3])
  },

  async "a COMMIT of the user's own is refused or reported, and nothing autocommits after it"(rig) {
    const error = await failureOf(
      rig.txm.run(async (tx) => {
        await addEntry(tx, 1)
        await tx.query('commit')
        await addEntry(tx, 2)
      }),
    )
    assert(error instanceof CommitUnknownError || error instanceof UnsupportedError, error as Error)
    assert.deepEqual(await rig.entries(), error instanceof CommitUnknownError ? [1] : [])
  },
}

const failureUndoesStatement: Cases = {
  async 'a failed statement that is caught undoes only itself'(rig) {
    await rig.txm.run(async (tx) => {
      await addEntry(tx, 1)
      await failureOf(tx.query(`insert into ${ENTRIES} (id) values (2), (1)`))
      await addEntry(tx, 3)
    })
    assert.deepEqual(await rig.entries(), [1, 3])
  },
}

const failureDoomsTransaction: Cases = {
  async 'a failed statement that is caught gives RollbackOnlyError, never success'(rig) {
    const error = await failureOf(
      rig.txm.run(async (tx) => {
        await addEntry(tx, 1)
        await addEntry(tx, 1).catch(ignore)
      }),
    )
    assert(error instanceof RollbackOnlyError, error as Error)
    assert.equal(rig.txm.classify(error.cause), 'unique-violation')
    assert.deepEqual(await rig.entries(), [])
  },
}

const sideBySide: Cases = {
  async 'writers of different rows run side by side'(rig) {
    const commit = await rig.hold({}, (tx) => deposit(tx, 1, 1))
    assert.equal(await rig.blocks(rig.start(rig.txm.run((tx) => deposit(tx, 2, 2)))), false)
    await commit()
    assert.deepEqual(await rig.balances(), [101, 102, 100, 100, 100])
  },

  async "'requires-new' commits by itself"(rig) {
    await rig.txm.run(async (tx) => {
      await addEntry(tx, 1)
      await rig.txm.run({ propagation: 'requires-new' }, (inner) => addEntry(inner, 2))
      tx.setRollbackOnly()
    })
    assert.deepEqual(await rig.entries(), [2])
  },

  async 'after a deadlock that is caught nothing autocommits, and the scope is retried'(rig) {
    const holds = [rig.latch(), rig.latch()] as const
    const kinds: string[] = []
    const cross = (side: 0 | 1): Promise<number> =>
      rig.txm.run(async (tx) => {
        await deposit(tx, 1 + side, 1)
        holds[side].open()
        await Promise.all(holds.map(({ opened }) => opened))
        await deposit(tx, 2 - side, 1).catch((error) => kinds.push(rig.txm.classify(error)))
        await addEntry(tx, 10 * tx.attempt + side).catch(ignore)
        return 10 * tx.attempt + side
      })
    const committed = await Promise.all([rig.start(cross(0)), rig.start(cross(1))])
    assert.deepEqual(new Set(kinds), new Set(['deadlock']))
    assert.deepEqual(new Set(await rig.entries()), new Set(committed))
    assert.deepEqual(await rig.balances(), [102, 102, 100, 100, 100])
  },
}

const inTurns: Cases = {
  async 'a writer waits for the one before it, even on other rows'(rig) {
    const commit = await rig.hold({}, (tx) => deposit(tx, 1, 1))
    const second = rig.start(rig.txm.run((tx) => deposit(tx, 2, 2)))
    assert.equal(await rig.blocks(second), true)
    await commit()
    await second
    assert.deepEqual(await rig.balances(), [101, 102, 100, 100, 100])
  },
}

import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { rowLock, type Transaction } from 'txscope'
import type { Connection, Statement } from 'txscope/driver'
import type { Cases, Rig } from '../rig.js'
import { ACCOUNTS, ENTRIES } from '../schema.js'
import { addEntry, bufferDeposit, deposit, failureOf, ignore, readBalance } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

const UNTOUCHED = [100, 100, 100, 100, 100]

export function bufferedWriteCases({ features }: ConformanceTarget): Cases {
  return { ...everywhere, ...(features.cancelsStatements && cancelling) }
}

const everywhere: Cases = {
  async 'they keep their order, and go ahead of the next statement or of COMMIT'(rig) {
    await rig.txm.run((tx) => bufferDeposit(tx, 1, 1))
    await rig.txm.run(async (tx) => {
      tx.bufferWrite(rig.placeholders(`update ${ACCOUNTS} set balance = balance * ? where id = ?`), [2, 1])
      bufferDeposit(tx, 1, 3)
      assert.equal(await readBalance(tx, 1), 205)
      bufferDeposit(tx, 2, 5)
    })
    assert.deepEqual(await rig.balances(), [205, 105, 100, 100, 100])
  },

  async "one that fails is the scope's error, nothing commits, and the connection serves the next scope"(rig) {
    const txm = await rig.manager(1)
    for (const start of [ignore, (tx: Transaction) => deposit(tx, 4, 1)]) {
      const scope = txm.run(async (tx) => {
        await start(tx)
        bufferDeposit(tx, 1, 1)
        bufferDeposit(tx, 2, -101)
        bufferDeposit(tx, 3, 1)
      })
      assert.equal(txm.classify(await failureOf(scope)), 'check-violation')
      await txm.run((tx) => readBalance(tx, 1))
      assert.deepEqual(await rig.balances(), UNTOUCHED)
    }
  },

  async 'one that fails ahead of a statement fails the scope, even if the error is caught'(rig) {
    const scope = rig.txm.run(async (tx) => {
      bufferDeposit(tx, 1, 1)
      bufferDeposit(tx, 2, -101)
      await addEntry(tx, 1).catch(ignore)
    })
    assert.equal(rig.txm.classify(await failureOf(scope)), 'check-violation')
    assert.deepEqual([await rig.balances(), await rig.entries()], [UNTOUCHED, []])
  },

  async 'one that fails keeps a scope with a key from committing'(rig) {
    await rig.txm.migrate()
    for (const idempotencyKey of [true, randomUUID()]) {
      const scope = rig.txm.run({ name: 'overdraw', idempotencyKey }, (tx) => {
        bufferDeposit(tx, 1, 1)
        bufferDeposit(tx, 2, -101)
      })
      assert.equal(rig.txm.classify(await failureOf(scope)), 'check-violation')
      assert.deepEqual(await rig.balances(), UNTOUCHED)
    }
  },

  async "a savepoint's fail with it or are dropped with it, and its parent's stay"(rig) {
    await rig.txm.run(async (tx) => {
      bufferDeposit(tx, 1, 1)
      const failed = tx.savepoint((inner) => {
        bufferDeposit(inner, 2, 1)
        bufferDeposit(inner, 2, -500)
      })
      assert.equal(rig.txm.classify(await failureOf(failed)), 'check-violation')
      const thrown = tx.savepoint((inner) => {
        bufferDeposit(inner, 3, 1)
        throw new Error('no')
      })
      await failureOf(thrown)
      await tx.savepoint((inner) => bufferDeposit(inner, 4, 1))
    })
    assert.deepEqual(await rig.balances(), [101, 100, 100, 101, 100])
  },

  async 'a parameter is stored as it was at the call'(rig) {
    const bytes = Buffer.from('before')
    const date = new Date(0)
    await assertCopied(rig, 1, [bytes, Buffer.from(bytes)], () => bytes.fill('x'))
    await assertCopied(rig, 2, [date, new Date(date)], () => date.setUTCFullYear(2000))
  },

  async 'executeWithCommit, if there is one, answers each write before COMMIT does'(rig) {
    const heard = await commitWith(rig, [entry(1), entry(2)])
    if (!heard) return
    assert.deepEqual(heard, ['fulfilled', 'fulfilled', 'committed'])
    assert.deepEqual(await rig.entries(), [1, 2])
  },

  async 'executeWithCommit, if there is one, stops at a write that fails, and COMMIT does not happen'(rig) {
    const heard = await commitWith(rig, [entry(1), entry(1), entry(2)])
    if (!heard) return
    assert.deepEqual(heard, ['fulfilled', 'rejected', 'rolled-back'])
    assert.deepEqual(await rig.entries(), [])
  },
}

const cancelling: Cases = {
  async 'an abort ends its wait for a lock, and neither it nor COMMIT happens'(rig) {
    const txm = await rig.manager(1)
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [2])] })
    const controller = new AbortController()
    const waiter = rig.start(
      txm.run({ signal: controller.signal, commitGraceMs: 15_000 }, (tx) => {
        bufferDeposit(tx, 1, 1)
        bufferDeposit(tx, 2, 1)
      }),
    )
    assert.equal(await rig.blocks(waiter), true)
    controller.abort(new Error('enough'))
    assert.equal(await failureOf(waiter), controller.signal.reason)
    await commit()
    await txm.run({ locks: [rowLock(ACCOUNTS, [1, 2])] }, ignore)
    assert.deepEqual(await rig.balances(), UNTOUCHED)
  },
}

/** `params` are two equal values, and `change` alters the first. It checks nothing if `tx.query` cannot compare them. */
async function assertCopied(rig: Rig, id: number, params: unknown[], change: () => void): Promise<void> {
  const sql = rig.placeholders(`update ${ACCOUNTS} set balance = balance + 1 where id = ${id} and ? = ?`)
  const probe = await rig.txm.run((tx) => tx.query(sql, params)).catch(ignore)
  if (probe?.rowCount !== 1) return
  await rig.txm.run((tx) => {
    tx.bufferWrite(sql, params)
    change()
  })
  assert.equal((await rig.balances())[id - 1], 102, 'A change after the call has reached the parameter.')
}

function entry(id: number): Statement {
  return { sql: `insert into ${ENTRIES} (id) values (${id})`, params: [], isBuffered: true }
}

/** The statuses of the writes and of COMMIT as they were heard, or `undefined` if the driver sends no writes that way. */
async function commitWith(rig: Rig, writes: readonly Statement[]): Promise<string[] | undefined> {
  const connection: Connection = await rig.driver.connect(ignore)
  try {
    if (!connection.executeWithCommit) return undefined
    connection.begin({})
    await connection.execute({ sql: `select id from ${ENTRIES}` })
    const answer = connection.executeWithCommit(writes)
    if (!answer) {
      await connection.rollback()
      return undefined
    }
    const heard: string[] = []
    await Promise.all([
      answer.then((results) => heard.push(...results.map(({ status }) => status))),
      connection.commit().then(({ status }) => heard.push(status)),
    ])
    return heard
  } finally {
    connection.release(connection.state !== 'idle')
  }
}

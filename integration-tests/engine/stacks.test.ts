import { scopedDialect } from '@txscope/kysely'
import { Kysely, sql } from 'kysely'
import { rowLock } from 'txscope'
import { expect, test } from 'vitest'
import { describeEachDatabase } from '../patterns/targets.js'
import { failureOf, never } from './ledger.js'

const BAD = 'select * from missing'
const missing = [rowLock('missing', [1])]

await describeEachDatabase('the stack of an error', (target) => {
  const setUp = () => {
    const txm = target.manager()
    return { txm, db: new Kysely({ dialect: scopedDialect(txm) }) }
  }

  test.for([
    ['tx.query', (_, tx) => tx.query(BAD)],
    ['Kysely', ({ db }) => sql.raw(BAD).execute(db)],
    ["Kysely's own transaction", ({ db }) => db.transaction().execute((trx) => sql.raw(BAD).execute(trx))],
    ['tx.lock', (_, tx) => tx.lock(...missing)],
    ['two locks', (_, tx) => tx.lock(...missing, rowLock('lost', [1]))],
    ['tx.claim', (_, tx) => tx.claim({ table: 'missing', limit: 1 })],
    ['a versioned call', (_, tx) => tx.updateVersioned({ table: 'missing', where: { id: 1 }, version: 1, set: {} })],
    ['a savepoint', (_, tx) => tx.savepoint(() => tx.query(BAD))],
    ['a read-only scope', ({ txm }, tx) => txm.run({ readOnly: true }, () => tx.query(BAD))],
    ["a joined scope's lock", ({ txm }) => txm.run({ locks: missing }, () => {})],
    ["a joined scope's timeout", ({ txm }) => txm.run({ timeoutMs: 5 }, never)],
    ["a savepoint's timeout", ({ txm }) => txm.run({ timeoutMs: 5, propagation: 'nested' }, never)],
  ])('names the function that called %s, even where it is caught', async ([, fail]) => {
    const tools = setUp()
    let stack
    async function loadAccount(tx) {
      await fail(tools, tx)
    }
    await tools.txm.run((tx) => failureOf(loadAccount(tx)).then((error) => (stack = error.stack))).catch(() => {})
    expect(stack).toContain('loadAccount')
  })

  test.for([
    ['bad SQL', ({ txm }) => txm.run((tx) => tx.query(BAD))],
    ['a declared lock', ({ txm }) => txm.run({ locks: missing }, () => {})],
    ['a timeout', ({ txm }) => txm.run({ timeoutMs: 5 }, never)],
    ['a timeout with no transaction', ({ txm }) => txm.run({ timeoutMs: 5, propagation: 'never' }, never)],
    ['a wrapped function', ({ txm }) => txm.wrap({ locks: missing }, () => {})()],
    ['begin', ({ txm }) => txm.begin({ locks: missing })],
    ['Kysely outside a scope', ({ db }) => sql.raw(BAD).execute(db)],
    ['tx.query with no transaction', ({ txm }) => txm.run({ propagation: 'never' }, (tx) => tx.query(BAD))],
  ])('names the caller after %s', async ([, fail]) => {
    async function handleRequest() {
      await fail(setUp())
    }
    expect((await failureOf(handleRequest())).stack).toContain('handleRequest')
  })

  test("of the caller's own is left as it is, and so is a signal's reason", async () => {
    const { txm } = setUp()
    const mine = new Error('mine')
    const { stack } = mine
    await failureOf(txm.run(() => Promise.reject(mine)))
    await failureOf(txm.run({ signal: AbortSignal.abort(mine) }, () => {}))
    await failureOf(txm.begin({ signal: AbortSignal.abort(mine) }))
    expect(mine.stack).toBe(stack)
  })
})

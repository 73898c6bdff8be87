import { InvalidOptionsError, RollbackOnlyError, TransactionTimeoutError, VersionConflictError } from 'txscope'
import { expect, test } from 'vitest'
import { failureOf, useLedger } from './ledger.js'

const ledger = await useLedger()

class Redirect extends Error {}
const commitOn = (error: unknown) => error instanceof Redirect
const redirect = new Redirect()

function setUp(options = {}) {
  const parts = ledger.manager(options)
  const noteAndThrow =
    (text: string, error: unknown = redirect) =>
    async () => {
      await parts.note(text)
      throw error
    }
  return { ...parts, noteAndThrow }
}

test('an accepted error commits, runs the hooks of a commit, and comes out as it is', async () => {
  const { txm, note } = setUp()
  const hooks: string[] = []
  const error = await failureOf(
    txm.run({ commitOn }, (tx) => {
      tx.bufferWrite('insert into notes values ($1)', ['buffered'])
      tx.beforeCommit(() => note('hook'))
      tx.afterCommit(() => hooks.push('commit'))
      tx.afterRollback(() => hooks.push('rollback'))
      throw redirect
    }),
  )
  expect(error).toBe(redirect)
  expect([hooks, await ledger.notes()]).toEqual([['commit'], ['buffered', 'hook']])
})

test('any other error rolls back', async () => {
  const { txm, noteAndThrow } = setUp()
  const other = new Error('other')
  expect([await failureOf(txm.run({ commitOn }, noteAndThrow('a', other))), await ledger.notes()]).toEqual([other, []])
})

test('the error of a failed COMMIT comes out in its place', async () => {
  await ledger.database.query('create table late (id int unique deferrable initially deferred)')
  const { txm } = setUp()
  const error = await failureOf(
    txm.run({ commitOn }, async (tx) => {
      await tx.query('insert into late values (1), (1)')
      throw redirect
    }),
  )
  expect(error.code).toBe('23505')
})

test('a conflict that was caught is still retried', async () => {
  const { txm, note, fail } = setUp()
  const running = txm.run({ commitOn }, async (tx) => {
    await note(`attempt ${tx.attempt}`)
    if (tx.attempt === 1) await fail('40001').catch(() => {})
    throw redirect
  })
  expect([await failureOf(running), await ledger.notes()]).toEqual([redirect, ['attempt 2']])
})

test('it is not asked about a conflict, a timeout or a statement that failed the transaction', async () => {
  const { txm, note, fail } = setUp()
  const run = (options, work) =>
    failureOf(txm.run({ ...options, commitOn: () => true }, (tx) => note('a').then(() => work(tx))))
  const stale = { table: 'accounts', where: { id: 1 }, version: 7, set: { balance: 0 } }
  expect(await run({}, (tx) => tx.updateVersioned(stale))).toBeInstanceOf(VersionConflictError)
  expect(await run({ retry: false }, () => fail('40001'))).toMatchObject({ code: '40001' })
  expect(await run({}, () => fail('23505'))).toMatchObject({ code: '23505' })
  expect(await run({ timeoutMs: 50 }, () => new Promise(() => {}))).toBeInstanceOf(TransactionTimeoutError)
  expect(await ledger.notes()).toEqual([])
})

test('a redirect never comes out of work that a joined scope’s failure has undone', async () => {
  const { txm, noteAndThrow } = setUp()
  const error = await failureOf(txm.run({ commitOn }, () => txm.run(noteAndThrow('a'))))
  expect(error).toBeInstanceOf(RollbackOnlyError)
  expect([error.cause, await ledger.notes()]).toEqual([redirect, []])
})

test('the owner’s setRollbackOnly still rolls back', async () => {
  const { txm, noteAndThrow } = setUp()
  const running = txm.run({ commitOn }, (tx) => {
    tx.setRollbackOnly()
    return noteAndThrow('a')()
  })
  expect([await failureOf(running), await ledger.notes()]).toEqual([redirect, []])
})

test.for(['required', 'nested'])('an inner scope that is %s keeps its work for its parent', async (propagation) => {
  const { txm, noteAndThrow } = setUp()
  const error = await txm.run(() => failureOf(txm.run({ propagation, commitOn }, noteAndThrow('inner'))))
  expect([error, await ledger.notes()]).toEqual([redirect, ['inner']])
})

test('a savepoint that does not accept the error is undone, and its parent commits', async () => {
  const { txm, note, noteAndThrow } = setUp()
  const running = txm.run({ commitOn }, async (tx) => {
    await note('outer')
    await tx.savepoint(noteAndThrow('inner'))
  })
  expect([await failureOf(running), await ledger.notes()]).toEqual([redirect, ['outer']])
})

test('the manager’s default holds for inner scopes too, and not for rollback() by hand', async () => {
  const { txm, noteAndThrow } = setUp({ defaults: { commitOn: () => true } })
  expect(await failureOf(txm.run(() => txm.run(noteAndThrow('a'))))).toBe(redirect)
  const tx = await txm.begin()
  await tx.query("insert into notes values ('by hand')")
  await tx.rollback()
  expect(await ledger.notes()).toEqual(['a'])
})

test('it is refused beside a given key, and goes with a generated one', async () => {
  const { txm, noteAndThrow } = setUp()
  await txm.migrate()
  const given = { name: 'keyed', idempotencyKey: 'k' }
  await expect(txm.run({ ...given, commitOn }, noteAndThrow('a'))).rejects.toThrow(/commitOn cannot go with/)
  const byDefault = setUp({ defaults: { commitOn } })
  await expect(byDefault.txm.run(given, byDefault.noteAndThrow('b'))).rejects.toThrow(/defaults.commitOn/)
  expect(await failureOf(txm.run({ idempotencyKey: true, commitOn }, noteAndThrow('c')))).toBe(redirect)
  expect(await ledger.notes()).toEqual(['c'])
})

test('one that is async or throws commits nothing, and txm.begin() takes none', async () => {
  const { txm, noteAndThrow } = setUp()
  const broken = new Error('broken')
  const throwing = () => {
    throw broken
  }
  await expect(txm.run({ commitOn: async () => false }, noteAndThrow('a'))).rejects.toThrow(InvalidOptionsError)
  await expect(txm.run({ commitOn: TypeError }, noteAndThrow('c'))).rejects.toThrow(/not a class/)
  await expect(txm.run({ commitOn: throwing }, noteAndThrow('b'))).rejects.toBe(broken)
  await expect(txm.begin({ commitOn })).rejects.toThrow(InvalidOptionsError)
  expect(await ledger.notes()).toEqual([])
})

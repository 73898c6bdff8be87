// The core's own guards, for the day that a driver or an interceptor lacks one. The database is real.
import { CommitUnknownError, RollbackOnlyError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test, vi } from 'vitest'
import { failureOf, useLedger } from './ledger.js'

const { manager, notes } = await useLedger()

/** Has each connection's `method` call `replacement` with the real method and its argument. */
function replace(txm, method: 'commit' | 'execute', replacement) {
  engineOf(txm).intercept({
    async connect(_attempt, next) {
      const connection = await next()
      const real = connection[method].bind(connection)
      return Object.assign(connection, { [method]: (argument) => replacement(real, argument) })
    },
  })
}

test('a commit() that rejects is unknown, and is not retried', async () => {
  const { txm, note } = manager()
  const cause = new Error('The driver stumbled.')
  replace(txm, 'commit', (real) => real().then(() => Promise.reject(cause)))
  const fn = vi.fn(() => note('a'))
  const error = await failureOf(txm.run(fn))
  expect(error).toBeInstanceOf(CommitUnknownError)
  expect([error.cause, fn.mock.calls.length, await notes()]).toEqual([cause, 1, ['a']])
})

test("after the user's own COMMIT the driver is handed no statement", async () => {
  const { txm, note } = manager()
  const handed: string[] = []
  replace(txm, 'execute', (real, statement) => (handed.push(statement.sql), real(statement)))
  await failureOf(txm.run((tx) => tx.query('commit').then(() => note('after'))))
  expect([handed, await notes()]).toEqual([['commit'], []])
})

test('a savepoint that cannot be rolled back takes its parent with it, though the server would commit', async () => {
  const { txm, note } = manager()
  const cause = new Error('The driver stumbled.')
  replace(txm, 'execute', (real, statement) =>
    statement.sql.startsWith('ROLLBACK TO') ? Promise.reject(cause) : real(statement),
  )
  const error = await failureOf(
    txm.run((tx) => failureOf(tx.savepoint(() => note('inner').then(() => Promise.reject(new Error('mine')))))),
  )
  expect(error).toBeInstanceOf(RollbackOnlyError)
  expect([error.cause, await notes()]).toEqual([cause, []])
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { prepareByTurns } from '#support/prepare-by-turns'
import { execute } from './model/execute.js'
import { predict } from './model/predict.js'
import { anyScope } from './model/program.js'

const database = await useDatabase()
await database.query('create table steps (path text not null)')

const DEPTH = 4

test('trees of scopes, throws and hooks leave the rows, outcomes and order of hooks that the model predicts', async () => {
  // One connection for each level, should they all begin a transaction.
  const txm = createManager(database, { pool: { max: DEPTH }, onHookError: () => {} })
  const turns = prepareByTurns(txm)
  const seen = new Set<string>()
  const agrees = fc.asyncProperty(anyScope(DEPTH), async (program) => {
    const log = await turns.run(program, () => execute(txm, program))
    const rows = (await database.column<string>('delete from steps returning path')).sort()
    expect({ rows, log }).toEqual(predict(program))
    for (const line of log) seen.add(line.replace(/^[\d.]+: | [\d.]+$/g, ''))
  })
  await fc.assert(agrees, { seed: 1, numRuns: 300 })
  turns.expectNamedStatements()

  const endings = ['resolved', 'thrown at', '22012', '23502', '25P02', 'PropagationError', 'RollbackOnlyError']
  expect(seen).toEqual(new Set([...endings, 'beforeCommit', 'afterCommit', 'afterRollback']))
}, 300_000)

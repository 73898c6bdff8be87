import { expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { expectSameBehaviour } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { programs, sequelizeSubject } from './programs.js'
import { postgresSystem } from './systems.js'

vi.mock('../../packages/core/src/orm/sequelize/instances.ts', () => ({
  noteConstructed() {},
  noteChange() {},
}))

const database = await useDatabase()

test('without the guard on instances, the differential test finds a retry that stores something else', async () => {
  const fromOutside = programs.filter((program) => !JSON.stringify(program).includes('"kept"'))
  const subject = await sequelizeSubject(postgresSystem(database))
  // Only the rows are compared, so that it is the lost write that is found.
  const onlyRows = { ...allowed[0], apply: (...pair) => pair.slice(0, 2).map(({ stored }) => ({ stored })) } as never
  const search = expectSameBehaviour(subject, fromOutside, { runs: 200, allowed: [...allowed, onlyRows] })
  await expect(search).rejects.toMatchObject({
    message: expect.stringMatching(/Counterexample: .*utside/),
    cause: { actual: { mode: 'retry' } },
  })
}, 120_000)

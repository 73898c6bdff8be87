import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { useDatabase } from '#support/database'
import { describe, expect, test } from 'vitest'

const database = await useDatabase()
const root = join(import.meta.dirname, '../..')
const example = join(root, 'examples/nestjs')
const jsonOf = (path: string) => JSON.parse(readFileSync(join(example, path), 'utf8'))

/** Runs the example's unit and e2e tests in one Jest, with its own settings but on the packages' source. */
async function expectJestToPass(nodeOptions: string[], modules: object, signal: AbortSignal): Promise<void> {
  const unit = jsonOf('package.json').jest
  const config = {
    ...unit,
    rootDir: example,
    testRegex: [unit.testRegex, jsonOf('test/jest-e2e.json').testRegex],
    testTimeout: 60_000,
    testEnvironmentOptions: { customExportConditions: ['txscope-source', 'node'] },
    transform: {
      '/packages/[^/]+/src/.+\\.ts$': join(import.meta.dirname, 'source-transformer.js'),
      ...unit.transform,
    },
    moduleNameMapper: { ...modules, '^(\\.{1,2}/.+)\\.js$': ['$1.js', '$1.ts'] },
  }
  const jest = join(example, 'node_modules/jest/bin/jest.js')
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...nodeOptions, jest, '--config', JSON.stringify(config), '--runInBand', '--json'],
    { cwd: example, env: { ...process.env, DATABASE_URL: database.url }, signal },
  )
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTestSuites: 2, numPendingTests: 0 })
  expect(await database.column('select balance from nest_accounts order by name')).toEqual([80, 120])
}

test("the example's Jest tests pass on Nest 11", { timeout: 180_000 }, async ({ signal }) => {
  await expectJestToPass([], { '^@nestjs/(.+)$': join(root, 'tools/nest-11/node_modules/@nestjs/$1') }, signal)
})

const isTooOld = process.versions.node.localeCompare('24.9', 'en', { numeric: true }) < 0
const excuse = isTooOld ? ' [skipped: Nest 12 has only ES modules, and to require them Jest needs Node 24.9]' : ''

describe.skipIf(isTooOld)(`on Nest 12${excuse}`, () => {
  test("the example's Jest tests pass with the flag that nest new sets", { timeout: 180_000 }, async ({ signal }) => {
    await expectJestToPass(['--experimental-vm-modules'], {}, signal)
  })
})

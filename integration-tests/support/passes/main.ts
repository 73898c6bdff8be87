// The passes that follow `npm test` in .ci/run. Each runs again what another server or Node can change.
import { spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { RunRecord } from './record.js'
import { awaitingNewerNode, skippedInSilence } from './skips.js'

const POSTGRES_FILES = ['drivers/postgres.test.ts', 'pg/', 'doctor/postgres.test.ts']

/** What is left out of a file that uses MySQL. A test stays unless its name gives it to another database alone. */
const ELSEWHERE = 'on (PostgreSQL|SQLite|better-sqlite3|node:sqlite)|database: (postgres|sqlite|none)|type-checks$'
const MAY_USE_MYSQL = `MySQL|MariaDB|^(?!.*(${ELSEWHERE}))`

const [mysqlBin, postgresBin, node] = process.argv.slice(2)
const folder = process.env.TXSCOPE_TEST_RECORD
if (!mysqlBin || !postgresBin || !node || !folder) {
  throw new Error(
    "Name MySQL's folder, the older PostgreSQL's folder and the newer Node, and in TXSCOPE_TEST_RECORD the record of `npm test`.",
  )
}
const record = new RunRecord(folder)
const failures: string[] = []

runPass('MySQL', record.filesThatUseMysql(), MAY_USE_MYSQL, { TXSCOPE_MYSQL_BIN: mysqlBin })

const postgresFiles = POSTGRES_FILES.map((path) => `integration-tests/${path}`)
runPass('the older PostgreSQL', postgresFiles, '.', { TXSCOPE_POSTGRES_BIN: postgresBin })

// There are none if the first pass had a new Node already.
const suites = awaitingNewerNode(record.tests())
if (suites.length > 0) {
  const files = new Set(suites.map(({ file }) => file))
  const names = new Set(suites.map(({ name }) => name.replaceAll(/[^\w ]/g, '\\$&')))
  const PATH = [dirname(node), process.env.PATH].join(delimiter)
  runPass('the newer Node', [...files], [...names].join('|'), { PATH })
}

for (const test of skippedInSilence(record.tests())) failures.push(`No pass ran this, and none said why: ${test}`)
for (const failure of failures) console.error(failure)
process.exitCode = failures.length > 0 ? 1 : 0

function runPass(on: string, files: string[], namePattern: string, env: NodeJS.ProcessEnv): void {
  if (files.length === 0) throw new Error(`The record names no test file to run on ${on}.`)
  console.log(`\nRunning tests again on ${on}…`)
  const { status, error } = spawnSync('node', ['node_modules/vitest/vitest.mjs', 'run', '-t', namePattern, ...files], {
    env: { ...process.env, ...env },
    stdio: 'inherit',
  })
  if (error) throw error
  if (status !== 0) failures.push(`The tests failed on ${on}.`)
}

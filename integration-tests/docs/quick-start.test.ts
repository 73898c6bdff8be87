import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from '@txscope/local-servers'
import { MongoClient } from 'mongodb'
import pg from 'pg'
import { describe, expect, test, type TestContext } from 'vitest'
import { mongodb } from '#support/mongodb'
import { provideDatabase } from './databases.js'
import { ROOT } from './page.js'
import { Project } from './quick-start/project.js'
import { readQuickStart, stepsOf } from './quick-start/steps.js'

const ON_POSTGRES = [
  { name: 'drizzle', table: 'demo_accounts' },
  { name: 'kysely', table: 'demo_accounts' },
  { name: 'prisma', table: 'demo_accounts' },
  { name: 'typeorm-nestjs', table: 'nest_demo_accounts' },
]

/** The transfer of 30 is stored, and no part of the transfer of 500 is. */
const BALANCES = [
  { name: 'Ann', balance: 70 },
  { name: 'Bob', balance: 130 },
]

const timeout = 300_000

test('every quick start is followed here', () => {
  const followed = [...ON_POSTGRES.map(({ name }) => name), 'mongoose'].map((name) => `${name}.md`)
  expect(readdirSync(join(ROOT, 'docs/quick-start')).sort()).toEqual(followed.sort())
})

test.for(ON_POSTGRES)(
  '$name commits one transfer and rolls one back',
  { timeout },
  async ({ name, table }, context) => {
    const program = { page: name, line: 1, database: 'postgres' as const, sql: [], blocks: [], outputs: [] }
    const { DATABASE_URL } = await provideDatabase(program, ROOT)
    await follow(readQuickStart(name).replace(/(?<=^export DATABASE_URL=).+/m, DATABASE_URL!), context)

    const observer = new pg.Client(DATABASE_URL)
    await observer.connect()
    context.onTestFinished(() => observer.end())
    expect((await observer.query(`select name, balance from ${table} order by name`)).rows).toEqual(BALANCES)
  },
)

describe.skipIf(mongodb.missing)(mongodb.title('on a replica set that the page starts'), () => {
  test('mongoose commits one transfer and rolls one back', { timeout }, async (context) => {
    const { variables } = await follow(
      readQuickStart('mongoose').replaceAll('27018', String(await freePort())),
      context,
    )

    const observer = new MongoClient(variables.MONGODB_URL!)
    context.onTestFinished(() => observer.close())
    const accounts = observer.db().collection('demo_accounts')
    expect(await accounts.find().sort('name').toArray()).toMatchObject(BALANCES)
  })
})

/** Does what the page says, in an empty folder. The last command must print the page's output, and no warning. */
async function follow(page: string, { signal, onTestFinished }: TestContext): Promise<Project> {
  const project = new Project(signal)
  onTestFinished(() => project.remove())
  const steps = stepsOf(page)
  const { stdout, stderr } = await project.follow(steps)
  expect(stderr).toBe('')
  expect(steps.filter(({ kind }) => kind === 'output')).toEqual([{ kind: 'output', text: stdout }])
  // A page that runs the compiler has had its types checked.
  if (!page.includes('\nnpx tsc\n')) expect(project.typeErrors()).toEqual([])
  return project
}

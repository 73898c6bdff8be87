import { scopedDataSource } from '@txscope/typeorm'
import type { DataSourceOptions } from 'typeorm'
import { beforeEach, onTestFinished, type TestContext } from 'vitest'
import { Entry, typeormOrm } from '../orms/clients/typeorm.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { describeTargets } from './targets.js'

/** Of the cases that ask for several connections, those whose transactions may take turns. */
const TAKE_TURNS = /100 scopes|take turns|starts up/

const ON_POSTGRESQL = {
  errorAbortsTransaction: true,
  snapshot: { isolation: 'repeatable read' },
  transactionIdSql: 'select txid_current()::text as id',
  isolationSql: `select current_setting('transaction_isolation') as isolation`,
} as const

await describeTargets(({ typeorm, system, database, exec, createManager }) => {
  let context: TestContext
  beforeEach((current) => {
    context = current
    context.skip(system === 'sqlite' && context.task.name.includes('isolation'), 'SQLite has one level of isolation.')
  })
  const create = (options: object) => new typeorm.DataSource({ ...options, entities: [Entry] } as DataSourceOptions)

  describeConformance(
    { name: 'scopedDataSource', seesTransactions: true, open: (txm) => typeormOrm(scopedDataSource(txm, create)) },
    {
      database: {
        query: exec,
        column: (sql) => database.column(sql),
        defer: (cleanup) => onTestFinished(async () => void (await cleanup())),
      },
      createManager(poolSize) {
        const needsWriters = poolSize > 1 && !TAKE_TURNS.test(context.task.name)
        context.skip(system === 'sqlite' && needsWriters, 'SQLite has one writer at a time.')
        return createManager(poolSize)
      },
      errorAbortsTransaction: false,
      ...(system === 'postgresql' && ON_POSTGRESQL),
    },
  )
})

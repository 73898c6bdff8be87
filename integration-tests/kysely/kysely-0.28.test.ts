import { useDatabase } from '#support/database'
import { Migrator } from 'kysely'
import { describeDialect } from './describe-dialect.js'
import { describeHelpers } from './describe-helpers.js'
import { describeOtherDatabases } from './describe-other-databases.js'

const database = await useDatabase()

describeDialect(database, Migrator)
describeHelpers(database)
await describeOtherDatabases(Migrator)

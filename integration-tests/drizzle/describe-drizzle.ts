import { beforeEach, describe } from 'vitest'
import { useDatabase } from '#support/database'
import { mariadb, useMariadb } from '#support/mariadb'
import { createSqliteManager, sqliteLibraries, useSqlite } from '#support/sqlite'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { postgresTarget } from '../orms/postgres-target.js'
import { clientOn } from './conformance-client.js'
import { describeHabits } from './describe-habits.js'
import { describeHelpers } from './describe-helpers.js'
import { describeReplicas } from './describe-replicas.js'
import { describeSameBehaviour } from './describe-same-behaviour.js'
import { describeSetUp } from './describe-set-up.js'
import { describeValues } from './describe-values.js'
import type { Site } from './site.js'
import { mysqlSite, postgresSite, sqliteSite } from './sites.js'
import type { Version } from './version.js'

/** Of the ORM suite's cases that ask for several connections, those whose transactions may take turns. */
const TAKE_TURNS = /100 scopes|take turns|starts up/

/** Declares every test of one version of Drizzle, on each database. */
export async function describeDrizzle(version: Version): Promise<void> {
  const postgres = await useDatabase()
  const mysql = await useMariadb()

  describe('on PostgreSQL', () => {
    const site = postgresSite(version, postgres)
    describeSite(site)
    describeConformance(clientOn(site), postgresTarget(postgres))
  })

  describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
    const site = mysqlSite(version, mysql)
    describeSite(site)
    describeConformance(clientOn(site), {
      database: mysql,
      createManager: site.createManager,
      errorAbortsTransaction: false,
    })
  })

  for (const library of sqliteLibraries) {
    describe.skipIf(library.missing)(library.title(`on ${library.name}`), () => {
      const database = useSqlite({ library })
      const site = sqliteSite(version, database)
      describeSite(site)

      describe('the ORM suite', () => {
        let current
        beforeEach((context) => {
          current = context
          context.skip(context.task.name.includes('isolation'), 'SQLite has one level of isolation.')
        })
        describeConformance(clientOn(site), {
          database: { query: site.exec, column: site.column, defer() {} },
          createManager(poolSize) {
            current.skip(poolSize > 1 && !TAKE_TURNS.test(current.task.name), 'SQLite has one writer at a time.')
            return createSqliteManager(database)
          },
          errorAbortsTransaction: false,
        })
      })
    })
  }
}

function describeSite(site: Site): void {
  describe('the set-up', () => describeSetUp(site))
  describe('everyday use', () => describeHabits(site))
  describe('the helpers', () => describeHelpers(site))
  describe('values', () => describeValues(site))
  describeSameBehaviour(site)
  if (site.system !== 'sqlite') describe('withReplicas', () => describeReplicas(site))
}

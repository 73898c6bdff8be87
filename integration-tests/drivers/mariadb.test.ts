import { mariadb, useMariadb } from '#support/mariadb'
import { mysqlDriver } from '@txscope/mysql'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { documented } from './documented.js'

const database = await useMariadb()

/** InnoDB's status report is always current, unlike its tables in information_schema. */
async function isBlocked() {
  const [{ Status: report }] = await database.query('show engine innodb status')
  const waiters = [...report.matchAll(/^LOCK WAIT .*\n\w+ thread id (\d+)/gm)].map(([, id]) => Number(id))
  const blocked = await database.query(
    `select id from information_schema.processlist
     where db = database() and (state = 'User lock' or state like 'Waiting for%lock' or (info is not null and id in (?)))`,
    [[0, ...waiters]],
  )
  return blocked.length > 0
}

describe.skipIf(mariadb.missing)(mariadb.title('conformance of the MySQL driver'), () => {
  const cases = conformanceCases({
    ...documented('MariaDB'),
    open: async (connectionLimit) => ({ driver: mysqlDriver(database.pool({ connectionLimit })) }),
    async openThroughRelay(connectionLimit) {
      const relay = await database.relay()
      return { driver: mysqlDriver(database.pool({ connectionLimit, uri: relay.url })), relay }
    },
    query: (sql) => database.query(sql),
    isBlocked,
    slowSql: 'select id from conformance_accounts where sleep(60)',
    setting: { name: 'app.tenant', value: "7'; --", readSql: 'select @app.tenant' },
  })
  for (const { name, run } of cases) test(name, run)
})

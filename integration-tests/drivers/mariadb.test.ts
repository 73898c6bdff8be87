import { mariadb, useMariadb } from '#support/mariadb'
import { mysqlDriver } from '@txscope/mysql'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { documented } from './documented.js'

const database = await useMariadb()

/** Both sources are always current, unlike InnoDB's tables in information_schema. */
async function rowWaiters() {
  if (!(await database.isMariadb())) {
    return database.column(`select processlist_id from performance_schema.data_lock_waits
      join performance_schema.threads on thread_id = requesting_thread_id`)
  }
  const [{ Status: report }] = await database.query('show engine innodb status')
  return [...report.matchAll(/^LOCK WAIT .*\n\w+ thread id (\d+)/gm)].map(([, id]) => Number(id))
}

async function isBlocked() {
  const waiters = await rowWaiters()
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

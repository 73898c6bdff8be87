import { documented } from '../drivers/documented.js'

/** All of a conformance target but the ways to open a driver. */
export function mysqlTarget(database) {
  return {
    ...documented('MariaDB'),
    query: (sql) => database.query(sql),
    isBlocked: () => isBlocked(database),
    slowSql: 'select id from conformance_accounts where sleep(60)',
    setting: { name: 'app.tenant', value: "7'; --", readSql: 'select @app.tenant' },
  }
}

/** Both sources are always current, unlike InnoDB's tables in information_schema. */
async function rowWaiters(database) {
  if (!(await database.isMariadb())) {
    return database.column(`select processlist_id from performance_schema.data_lock_waits
      join performance_schema.threads on thread_id = requesting_thread_id`)
  }
  const [{ Status: report }] = await database.query('show engine innodb status')
  return [...report.matchAll(/^LOCK WAIT .*\n\w+ thread id (\d+)/gm)].map(([, id]) => Number(id))
}

async function isBlocked(database) {
  const waiters = await rowWaiters(database)
  const blocked = await database.query(
    `select id from information_schema.processlist
     where db = database() and (state = 'User lock' or state like 'Waiting for%lock' or (info is not null and id in (?)))`,
    [[0, ...waiters]],
  )
  return blocked.length > 0
}

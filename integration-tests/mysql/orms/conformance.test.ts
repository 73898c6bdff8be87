import { describe } from 'vitest'
import { mariadb, mayBeMysql, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { describeConformance } from '../../orms/conformance/describe-conformance.js'
import { mysqlClients } from './clients.js'

const database = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  for (const client of mysqlClients(database.name)) {
    describeConformance(client, {
      database,
      createManager: (connectionLimit) => createMariadbManager(database, { pool: { connectionLimit } }),
      errorAbortsTransaction: false,
      // Only MariaDB has this setting.
      ...(!mayBeMysql && {
        snapshot: { isolation: 'repeatable read', settings: { innodb_snapshot_isolation: true } },
      }),
    })
  }
})

import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { mysqlFlavour, startMariadb, type MariadbServer } from '@txscope/local-servers'
import type { TestProject } from 'vitest/node'
import { dropMariadbDatabases } from './mariadb-admin.js'

/** The run's server, or where to ask for its port; and how the names of this run's databases start. */
export type MariadbRun = { databasePrefix: string } & ({ url: string } | { starter: string; password: string })

declare module 'vitest' {
  interface ProvidedContext {
    mariadb: MariadbRun
  }
}

const SETTINGS = { max_connections: 400, innodb_flush_log_at_trx_commit: 0, sync_binlog: 0, innodb_file_per_table: 0 }

const ONLY_MARIADB =
  'The MySQL suites ran on MariaDB, and not on MySQL. For that, install it with: ' +
  'micromamba create -y -p DIR -c conda-forge mysql-server=8.4, and set TXSCOPE_MYSQL_BIN=DIR/bin\n'

/**
 * Gives the run one server: the one that TXSCOPE_TEST_MYSQL_URL names, or else one that starts when the first test
 * file asks for it. That is the system's MariaDB, or the MySQL that TXSCOPE_MYSQL_BIN names.
 */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const databasePrefix = `txscope_test_${randomBytes(4).toString('hex')}_`
  const url = process.env.TXSCOPE_TEST_MYSQL_URL
  if (url) {
    project.provide('mariadb', { url, databasePrefix })
    return () => dropMariadbDatabases(url, databasePrefix)
  }

  const password = randomBytes(12).toString('hex')
  let server: Promise<MariadbServer> | undefined
  const starter = createServer((_request, response) => {
    ;(server ??= startMariadb({ password, settings: SETTINGS })).then(
      ({ port }) => response.end(String(port)),
      (error) => response.writeHead(500).end(String(error)),
    )
  }).listen(0, '127.0.0.1')
  await once(starter, 'listening')
  const { port } = starter.address() as AddressInfo
  project.provide('mariadb', { starter: `http://127.0.0.1:${port}`, password, databasePrefix })

  return async () => {
    starter.close().closeAllConnections()
    const started = await server?.catch(() => undefined) // The file that asked has failed with that error.
    await started?.close()
    if (started && mysqlFlavour.name === 'MariaDB' && !process.env.TXSCOPE_TEST_RECORD)
      process.stderr.write(ONLY_MARIADB)
  }
}

import {
  setMariadbReadOnly,
  startMariadb,
  startMariadbReplica,
  startPostgres,
  startPostgresReplica,
} from '@txscope/local-servers'
import { describe, onTestFinished } from 'vitest'
import { mariadb } from '#support/mariadb'
import { startRelay } from '#support/relay'
import { connect } from './connect.js'

const postgres = {
  isPostgres: true,
  startPrimary: () => startPostgres({ settings: { fsync: 'off', wal_retrieve_retry_interval: '100ms' } }),
  startReplica: startPostgresReplica,
  /** Selects the port of the server that runs it. */
  port: 'select inet_server_port() as port',
  urlOf: (server) => server.url,
  /** As a managed service does with the old primary: its connections stay open. */
  async makeReadOnly(server) {
    await server.query('alter system set default_transaction_read_only = on')
    await server.query('select pg_reload_conf()')
    await server.waitUntil(
      async () => (await server.query('show transaction_read_only'))[0].transaction_read_only === 'on',
    )
  },
}

const mysql = {
  isPostgres: false,
  startPrimary: () => startMariadb({ settings: { innodb_flush_log_at_trx_commit: 2, sync_binlog: 0 } }),
  startReplica: startMariadbReplica,
  port: 'select @@port as port',
  urlOf: (server) => `${server.url}app`,
  makeReadOnly: (server) => setMariadbReadOnly(server, true),
}

export function describeEachSystem(title, suite) {
  describe(`${title} on PostgreSQL`, () => suite(postgres))
  describe.skipIf(mariadb.missing)(mariadb.title(`${title} on MySQL`), () => suite(mysql))
}

/** A primary with `app.accounts` (ten of 100), `app.transfers` and the table of keys, and its replica. */
export async function startPair(system, options) {
  const primary = await system.startPrimary()
  try {
    await primary.query('create schema app')
    await primary.query('create table app.accounts (id int primary key, balance int not null)')
    await primary.query('create table app.transfers (name varchar(40) not null)')
    await primary.query(`insert into app.accounts values ${Array.from({ length: 10 }, (_, id) => `(${id}, 100)`)}`)
    const client = connect(system.urlOf(primary))
    await client.txm.migrate().finally(() => client.close())
    const replica = await system.startReplica(primary, options)
    return { primary, replica, close: () => Promise.all([primary.close(), replica.server.close()]) }
  } catch (error) {
    await primary.close()
    throw error
  }
}

/** `connect`, until the test ends. */
export function open(...args) {
  const client = connect(...args)
  onTestFinished(() => client.close())
  return client
}

export async function relayTo(url) {
  const relay = await startRelay(url)
  onTestFinished(() => relay.close())
  return relay
}

/** Callers that each repeat `call` until `stop()`, which resolves to what the calls threw. */
export function startLoad(callers, call) {
  const errors = []
  let isOn = true
  const load = { done: 0, stop: () => ((isOn = false), running.then(() => errors)) }
  const running = Promise.all(
    Array.from({ length: callers }, async (_, caller) => {
      for (let turn = 0; isOn; turn++) {
        await call(caller, turn).then(
          () => load.done++,
          (error) => errors.push(error),
        )
      }
    }),
  )
  onTestFinished(() => load.stop())
  return load
}

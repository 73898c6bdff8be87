import { startMariadb, startMariadbReplica, startPostgres, startPostgresReplica } from '@txscope/local-servers'
import { mysqlDriver } from '@txscope/mysql'
import { pgDriver } from '@txscope/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest'
import { barrier } from '#support/latch'

const systems = {
  postgresql: {
    startPrimary: startPostgres,
    startReplica: startPostgresReplica,
    accounts: 'accounts',
    setUp: [],
    driver: pgDriver,
    pool: ({ url }) => new pg.Pool({ connectionString: url }).on('error', () => {}),
  },
  mysql: {
    startPrimary: startMariadb,
    startReplica: startMariadbReplica,
    accounts: 'app.accounts',
    setUp: ['create database app'],
    driver: mysqlDriver,
    pool: ({ url }) => mysql.createPool({ uri: new URL('/app', url).href }),
  },
}

export type Replicated = ReturnType<typeof useReplicated>

/**
 * A primary and a streaming replica for the tests of a `describe`. Each test starts with replay paused, and with
 * accounts 1 and 2 at 100 on the primary and at 50 on the replica, so a balance tells which server has answered.
 */
export function useReplicated(system: keyof typeof systems) {
  const { startPrimary, startReplica, accounts, setUp, driver, pool } = systems[system]
  const rig = {
    primary: undefined,
    replica: undefined,
    isReplicaDead: false,
    /** A plain pool on a server, for this test. */
    pool(server) {
      const made = pool(server)
      // mysql2's end() rejects with the error of a connection that it is still opening to a dead server.
      onTestFinished(() => made.end().catch(() => {}))
      return made
    },
    createManager() {
      const replicas = [driver(rig.pool(rig.replica.server))]
      const txm = createTransactionManager({ driver: driver(rig.pool(rig.primary)), replicas })
      onTestFinished(() => txm.close())
      return txm
    },
    /** What is committed. */
    balances: async () =>
      (await rig.primary.query(`select balance from ${accounts} order by id`)).map(({ balance }) => balance),
    async catchUp() {
      await rig.replica.resume()
      await rig.replica.untilCaughtUp()
    },
  }

  beforeAll(async () => {
    rig.primary = await startPrimary()
    for (const sql of setUp) await rig.primary.query(sql)
    await rig.primary.query(`create table ${accounts} (id int primary key, balance int not null)`)
    rig.replica = await startReplica(rig.primary)
  })
  afterAll(() => Promise.all([rig.primary?.close(), rig.replica?.server.close()]))
  beforeEach(async () => {
    if (rig.isReplicaDead) await rig.replica.server.start()
    rig.isReplicaDead = false
    await rig.primary.query(`delete from ${accounts}`)
    await rig.primary.query(`insert into ${accounts} values (1, 50), (2, 50)`)
    await rig.catchUp()
    await rig.replica.pause()
    await rig.primary.query(`update ${accounts} set balance = 100`)
  })
  return rig
}

/** Two serializable scopes read account 1, and only then does each write it back with 10 more. */
export async function expectNoLostUpdate(rig: Replicated, txm, read, write): Promise<void> {
  const bothHaveRead = barrier(2)
  const deposit = () =>
    txm.run({ isolation: 'serializable' }, async () => {
      const balance = await read()
      await bothHaveRead()
      await write(balance + 10)
      expect(await read()).toBe(balance + 10)
    })
  await Promise.all([deposit(), deposit()])
  expect(await rig.balances()).toEqual([120, 100])
}

/** Each of `reads` gives a balance from the server that a scope with the option `replica` runs on. */
export async function expectReplicaScopes(rig: Replicated, txm, reads): Promise<void> {
  const readAll = (replica) => txm.run({ readOnly: true, replica }, () => Promise.all(reads.map((read) => read())))
  expect(await readAll('any')).toEqual(reads.map(() => 50))
  expect(await readAll('fresh')).toEqual(reads.map(() => 100))
  await rig.catchUp()
  expect(await readAll('fresh')).toEqual(reads.map(() => 100))
}

/** Kills the replica while each of `reads` is being repeated, and sees each go on with the primary's answer. */
export async function expectToOutliveReplica(rig: Replicated, reads): Promise<void> {
  for (const read of reads) expect(await read()).toBe(50)
  const repeat = async (read) => {
    while (!rig.isReplicaDead) expect([50, 100]).toContain(await read())
    expect(await read()).toBe(100)
  }
  const outcomes = Promise.allSettled(reads.map(repeat))
  await rig.replica.server.kill()
  rig.isReplicaDead = true
  expect((await outcomes).filter(({ status }) => status === 'rejected')).toEqual([])
}

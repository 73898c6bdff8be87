import { createRequire } from 'node:module'
import { createCoordinator, createOutbox, defineSaga } from '@txscope/patterns'
import type { PoolOptions } from 'mysql2/promise'
import type pg from 'pg'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, nodeSqlite, useSqlite } from '#support/sqlite'
import { tripwire } from './faults.js'
import { expectExactKeys, KEYS } from './key-types.js'
import { mariadbTarget, postgresTarget, sqliteTarget, type Target } from './targets.js'
import { range, stopLater, until } from './until.js'

const TEXT = `Zoë 😀 it's ? :name $1 \\`
const VALUE = { text: TEXT, at: new Date(5), big: 2n ** 70n, bytes: Buffer.from([0, 255]) }

const parsing = (parse) => ({ types: { getTypeParser: (oid) => (text) => parse(text, oid) } })
const PG_OPTIONS: Record<string, pg.PoolConfig & { binary?: boolean }> = {
  'parsers that leave text': parsing((text) => text),
  'int8 as a number': parsing((text, oid) => (oid === 20 ? Number(text) : text)),
  'integers as bigints': parsing((text, oid) => ([20, 23].includes(oid) ? BigInt(text) : text)),
  'parsers that read text as JSON': parsing((text) => (/^[[{]/.test(text) ? JSON.parse(text) : text)),
  binary: { binary: true },
  'other output settings': {
    options: '-c DateStyle=SQL,DMY -c TimeZone=Asia/Kolkata -c bytea_output=escape -c extra_float_digits=0',
  },
}

// The driver refuses a pool with a queryFormat.
const MYSQL_OPTIONS: Record<string, PoolOptions> = {
  'a typeCast that reads BLOBs as strings': {
    typeCast: (field, next) => (/BLOB|STRING/.test(field.type) ? field.string() : next()),
  },
  'a typeCast that makes objects of numbers': {
    typeCast: (field, next) => (/LONG|TINY/.test(field.type) ? { value: field.string() } : next()),
  },
  'typeCast: false': { typeCast: false },
  rowsAsArray: { rowsAsArray: true },
  nestTables: { nestTables: true },
  'strings for dates, large numbers and JSON': {
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    jsonStrings: true,
  },
  'decimalNumbers and a timezone': { supportBigNumbers: true, decimalNumbers: true, timezone: '+05:30' },
  latin1: { charset: 'latin1' },
  namedPlaceholders: { namedPlaceholders: true },
  '-FOUND_ROWS': { flags: ['-FOUND_ROWS'] },
}

/** Reaches each statement of a relay, and of its operator. */
async function useOutbox(target: Target, txm) {
  const outbox = createOutbox(txm)
  await outbox.migrate()
  const message = { topic: TEXT, key: TEXT, payload: VALUE }
  const add = (count, key = TEXT) => txm.run(() => Promise.all(range(count).map(() => outbox.add({ ...message, key }))))
  const [[bad], good] = [await add(3, 'bad'), await add(3)]
  await target.exec(`update txscope_outbox set relay = '00000000-0000-4000-8000-000000000001' where id = '${good[0]}'`)
  const sent = []
  const publish = (given) => (given.id === bad ? Promise.reject(new Error(TEXT)) : sent.push(given))
  const relay = stopLater(outbox.relay({ batchSize: 2, pollMs: 20, publish, onError: () => {} }))
  await until(async () => sent.length === 3 && (await outbox.failed()).some(({ id }) => id === bad))
  expect(sent).toEqual(good.map((id) => ({ ...message, id })))
  expect(await outbox.failed({ limit: 1 })).toEqual([
    {
      ...message,
      id: bad,
      key: 'bad',
      error: TEXT,
      attempts: expect.toSatisfy(Number.isInteger),
      addedAt: expect.toSatisfy((at) => at > new Date(1e12)),
    },
  ])
  expect([await outbox.retry(bad), await outbox.drop(bad), await outbox.drop(bad)]).toEqual([true, true, false])
  await until(async () => (await target.count('txscope_outbox')) === 0)
  await relay.stop()
  expect(sent).toHaveLength(5)
}

async function useSaga(txm) {
  const undone = []
  let canUndo = false
  const compensate = ({ id, input, results }) => (canUndo ? undone.push({ id, input, results }) : Promise.reject(TEXT))
  const steps = [
    { name: TEXT, run: ({ input }) => input, compensate },
    { name: 'last', external: true as const, run: ({ id }) => (id === TEXT ? Promise.reject(new Error(TEXT)) : 1) },
  ]
  const saga = defineSaga(txm, { name: TEXT, steps })
  await saga.migrate()
  for (const _ of range(2)) expect(await saga.run('done', VALUE)).toEqual({ [TEXT]: VALUE, last: 1 })
  await expect(saga.run(TEXT, VALUE)).rejects.toMatchObject({ compensated: false })
  canUndo = true
  expect(await saga.recover()).toEqual({ completed: [], compensated: [TEXT], unfinished: [] })
  expect(undone).toEqual([{ id: TEXT, input: VALUE, results: { [TEXT]: VALUE } }])
  expect(await saga.purge({ olderThanMs: 0 })).toBe(2)
}

/** A pool with no options leaves a transaction prepared, and this one must know it for its own. */
async function useCoordinator(target: Target, txm) {
  await target.exec('drop table if exists marks; create table marks (n integer)')
  const mark = ({ a }) => a.query('insert into marks values (1)')
  const coordinator = createCoordinator({ log: txm, participants: { a: txm } })
  await coordinator.migrate()
  await coordinator.run(mark)

  const [stopped, go] = [latch(), latch()]
  let finishes = 0
  const at = (moment) => moment === 'before finish' && (++finishes === 1 ? 'lose' : (stopped.open(), go.opened))
  const plain = createTransactionManager({ driver: tripwire(engineOf(target.manager()).driver, at) })
  const running = createCoordinator({ log: plain, participants: { a: plain } }).run(mark)
  await stopped.opened
  const recovery = await coordinator.recover().finally(go.open)
  await running
  expect(recovery).toEqual({ committed: 1, rolledBack: 0, unfinished: [] })
  expect([await target.count('marks'), await target.count('txscope_decisions')]).toEqual([2, 0])
}

/** The patterns work on tables of their own, so they can do so side by side. */
async function useEachPattern(target: Target, txm) {
  const useWorker = async () => {
    for (const [type, keys] of KEYS[target.system].slice(0, 3)) await expectExactKeys(target, txm, type, keys)
  }
  if (target.system !== 'sqlite') await useCoordinator(target, txm)
  await Promise.all([useOutbox(target, txm), useSaga(txm), useWorker()])
}

const postgres = await useDatabase()
const maria = await useMariadb()

describe('the patterns on PostgreSQL', () => {
  test.for(Object.keys(PG_OPTIONS))('work on a pool with %s', (name) =>
    useEachPattern(postgresTarget(postgres), createManager(postgres, { pool: PG_OPTIONS[name] })),
  )
})

describe.skipIf(mariadb.missing)(mariadb.title('the patterns on MariaDB'), () => {
  test.for(Object.keys(MYSQL_OPTIONS))('work on a pool with %s', (name) =>
    useEachPattern(mariadbTarget(maria), createMariadbManager(maria, { pool: MYSQL_OPTIONS[name] })),
  )

  test('recover() by a user who has only its own database says what MySQL wants it granted', async () => {
    const user = `'${maria.name}'@'%'`
    await maria.query(`create user ${user} identified by 'secret'; grant all on ${maria.name}.* to ${user}`)
    onTestFinished(async () => void (await maria.query(`drop user ${user}`)))
    const uri = Object.assign(new URL(maria.url), { username: maria.name, password: 'secret' }).href
    const pool = { uri, allowPublicKeyRetrieval: true }
    const recover = async () => {
      const a = createMariadbManager(maria, { pool })
      const coordinator = createCoordinator({ log: a, participants: { a } })
      await coordinator.migrate()
      return (await coordinator.recover()).unfinished
    }
    if (!(await maria.isMariadb())) {
      const error = { message: expect.stringContaining('GRANT XA_RECOVER_ADMIN') }
      expect(await recover()).toMatchObject([{ participant: 'a', error }])
      await maria.query(`grant XA_RECOVER_ADMIN on *.* to ${user}`)
    }
    expect(await recover()).toEqual([])
  })
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('the patterns on SQLite'), () => {
  const sqlite = useSqlite()

  test('work on a database with safe integers', () => {
    const handle = sqlite.open()
    handle['defaultSafeIntegers'](true)
    return useEachPattern(sqliteTarget(sqlite), createSqliteManager(sqlite, { handle }))
  })
})

describe.skipIf(nodeSqlite.missing)(nodeSqlite.title('the patterns on SQLite'), () => {
  const sqlite = useSqlite({ library: nodeSqlite })

  test.for(['readBigInts', 'returnArrays'])('work on a database with %s', (option) => {
    const { DatabaseSync } = createRequire(import.meta.url)('node:sqlite')
    // Without readBigInts, node:sqlite itself refuses to read the rows with large keys.
    const handle = sqlite.open('', new DatabaseSync(sqlite.path, { readBigInts: true, [option]: true }))
    return useEachPattern(sqliteTarget(sqlite), createSqliteManager(sqlite, { handle }))
  })
})

import { randomUUID } from 'node:crypto'
import { CommitUnknownError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'

const database = await useDatabase()
await database.query('create table accounts (id int primary key, balance int not null)')
await database.query('insert into accounts values (1, 0), (2, 0)')
await createManager(database).migrate()

const KEYS = { 'no key': () => undefined, 'a generated key': () => true, 'a given key': randomUUID }
const REASON = new Error('The caller has waited long enough.')

const add = (tx, id: number) => tx.bufferWrite('update accounts set balance = balance + 1 where id = $1', [id])

/** Where the write to account 2 is buffered, and so what it travels with. */
const PLACES = {
  'at the end of the scope': (_txm, tx) => add(tx, 2),
  'in a joined scope': (txm) => txm.run((inner) => add(inner, 2)),
  'in a savepoint whose error is caught': (_txm, tx) => tx.savepoint((inner) => add(inner, 2)).catch(() => {}),
  'ahead of a read whose error is caught': (_txm, tx) => {
    add(tx, 2)
    return tx.query('select 1').catch(() => {})
  },
}

/** What strikes while the write waits. Where time is up, the scope must end while the rival still has its lock. */
const FAULTS = {
  'time runs out': { isTimeUp: true, strike() {} },
  'time runs out on a silent network': { isTimeUp: true, strike: (relay) => relay.silence() },
  'the connection is cut': { isTimeUp: false, strike: (relay) => relay.cut() },
  'the backend is terminated': {
    isTimeUp: false,
    strike: () =>
      database.query(`select pg_terminate_backend(pid, 20000) from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock'`),
  },
}

/** Strikes a blocked write, checks that the table and the hooks agree with `run`, and gives what `run` said. */
async function strike(fault: string, place: string, key: string, prepare: boolean): Promise<string> {
  await database.query('update accounts set balance = 0')
  const rival = await database.connect()
  await rival.query('begin; select from accounts where id = 2 for update')
  const relay = await database.relay()
  const txm = createManager(database, { pool: { connectionString: relay.url }, prepare })
  const controller = new AbortController()
  const hooks: string[] = []
  const commitGraceMs = fault.includes('silent') ? 0 : 30_000
  const options = { name: 'deposit', idempotencyKey: KEYS[key](), signal: controller.signal, commitGraceMs }
  const settled = txm
    .run(options, async (tx) => {
      tx.afterCommit(() => hooks.push('afterCommit'))
      add(tx, 1)
      await PLACES[place](txm, tx)
      return 'deposited'
    })
    .catch((error) => (error instanceof CommitUnknownError ? 'unknown' : error === REASON ? 'aborted' : error))

  await database.untilBlocked()
  await FAULTS[fault].strike(relay)
  if (FAULTS[fault].isTimeUp) {
    controller.abort(REASON)
    await settled
  }
  await rival.end()
  const said = await settled
  relay.restore()

  // The locks wait for whatever the server still has to do about an abandoned transaction.
  const balances = String(await database.column('select balance from accounts order by id for update'))
  expect({ deposited: ['1,1'], aborted: ['0,0'], unknown: ['0,0', '1,1'] }[said] ?? said).toContain(balances)
  expect(hooks).toEqual(said === 'deposited' ? ['afterCommit'] : [])
  return said
}

describe.each([
  // The fault; what comes of it ahead of COMMIT's flight; and in that flight, without a key and with one.
  ['time runs out', 'aborted', 'aborted', 'aborted'],
  ['time runs out on a silent network', 'aborted', 'unknown', 'unknown'],
  ['the connection is cut', 'deposited', 'unknown', 'deposited'],
  ['the backend is terminated', 'deposited', 'unknown', 'deposited'],
])("when %s while a buffered write waits for a rival's lock", (fault, aheadOfCommit, withoutKey, withKey) => {
  test.each<[string, string, boolean, string]>([
    ['at the end of the scope', 'no key', true, withoutKey],
    ['at the end of the scope', 'a given key', false, withKey],
    // The key is stored before COMMIT is sent, and takes the writes along.
    ['at the end of the scope', 'a generated key', true, aheadOfCommit],
    ['in a joined scope', 'no key', false, withoutKey],
    ['in a joined scope', 'a given key', true, withKey],
    ['in a savepoint whose error is caught', 'no key', true, aheadOfCommit],
    ['in a savepoint whose error is caught', 'a given key', false, aheadOfCommit],
    ['ahead of a read whose error is caught', 'no key', false, aheadOfCommit],
  ])('%s, with %s and prepare: %s, it is %s', async (place, key, prepare, expected) => {
    expect(await strike(fault, place, key, prepare)).toBe(expected)
  })
})

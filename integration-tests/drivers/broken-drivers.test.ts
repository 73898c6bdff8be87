import { useDatabase } from '#support/database'
import { conformanceCases } from '@txscope/testing/conformance'
import { UnsupportedError } from 'txscope'
import { expect, test } from 'vitest'
import { postgresTarget } from './postgres-target.js'

const database = await useDatabase()
const sound = postgresTarget(database)

/** `original` with some members replaced. */
function override(original, changes) {
  return new Proxy(original, {
    get(_, member) {
      const value = member in changes ? changes[member] : original[member]
      return typeof value === 'function' ? value.bind(original) : value
    },
  })
}

const onConnections = (changes) => (driver) => ({
  async connect(onLost) {
    const connection = await driver.connect(onLost)
    return override(connection, changes(connection))
  },
})

const beginningWithout = (option) =>
  onConnections((connection) => ({ begin: (options) => connection.begin({ ...options, [option]: undefined }) }))

const reporting = (truth, lie) =>
  onConnections((connection) => ({
    commit: () =>
      connection.commit().then((outcome) => (outcome.status === truth ? { ...outcome, status: lie } : outcome)),
  }))

const copyingWith = (copyParam) => (driver) => ({
  operations: (dialect) => ({ ...driver.operations(dialect), copyParam }),
})

/** The sound target, with `changes` made to each driver. */
function targetWith(changes) {
  const change = (opened) => ({ ...opened, driver: override(opened.driver, changes(opened.driver)) })
  return {
    ...sound,
    open: (poolSize) => sound.open(poolSize).then(change),
    openThroughRelay: (poolSize) => sound.openThroughRelay(poolSize).then(change),
  }
}

/** Each fault, the case that must catch it, and what it changes in the PostgreSQL driver. */
const FAULTS = [
  ['commits when told to roll back', 'a throw undoes', onConnections((real) => ({ rollback: () => real.commit() }))],
  ['reports a refused COMMIT as done', 'a deferred foreign key', reporting('rolled-back', 'committed')],
  ['takes a lost COMMIT answer for a rollback', 'commits once or says', reporting('unknown', 'rolled-back')],
  ['takes a lost COMMIT answer for a commit', 'commits once or says', reporting('unknown', 'committed')],
  [
    'commits after a write that went with COMMIT has failed',
    'stops at a write that fails',
    onConnections((real) => ({
      executeWithCommit: (writes) =>
        real.executeWithCommit(writes.map((write) => ({ ...write, sql: `${write.sql} on conflict do nothing` }))),
    })),
  ],
  [
    'drops the writes that go with COMMIT',
    'they keep their order',
    onConnections(() => ({ executeWithCommit: (writes) => Promise.allSettled(writes.map(() => ({ rows: [] }))) })),
  ],
  [
    'does not cancel a write that went with COMMIT',
    'neither it nor COMMIT happens',
    onConnections((real) => ({ cancel: async () => real.release(true) })),
  ],
  ["keeps a buffered write's parameter without copying it", 'as it was at the call', copyingWith((value) => value)],
  ['ignores the isolation level', 'under serializable a write skew', beginningWithout('isolation')],
  ['ignores readOnly', 'readOnly refuses a write', beginningWithout('readOnly')],
  ['ignores settings', 'a setting holds', beginningWithout('settings')],
  [
    'leaks the isolation level into the connection',
    'an isolation level ends',
    onConnections((real) => ({
      async commit() {
        await real.execute({
          sql: `select set_config('default_transaction_isolation', current_setting('transaction_isolation'), false)`,
        })
        return real.commit()
      },
    })),
  ],
  [
    'takes row locks too weakly',
    "'nowait' fails without a retry",
    (driver) => ({ lock: (step, send) => driver.lock({ ...step, mode: 'key share' }, send) }),
  ],
  ['takes no advisory locks', 'an advisory lock guards', () => ({ lock: async () => [] })],
  [
    'claims without locking',
    'passed over',
    (driver) => ({ dialect: override(driver.dialect, { forUpdate: () => '' }) }),
  ],
  ['does not know a deadlock', 'after a deadlock', () => ({ classify: () => undefined })],
  [
    'ignores the case of idempotency keys',
    'byte for byte',
    ({ keys }) => {
      const lower = (record) => ({ ...record, key: record.key.toLowerCase() })
      const claim = (record, send) => keys.claim(lower(record), send)
      return { keys: override(keys, { claim, saveResult: (record, send) => keys.saveResult(lower(record), send) }) }
    },
  ],
  [
    'accepts a lock that would protect nothing',
    'advisoryLocksUnderRepeatableRead is refused',
    () => ({ check() {}, lock: async () => [] }),
  ],
  [
    'refuses without an alternative',
    'advisoryLocksUnderRepeatableRead is refused',
    () => ({
      check() {
        throw new UnsupportedError('Not supported.')
      },
    }),
  ],
]

test.for(FAULTS)('the suite catches a driver that %s', async ([, caseName, changes]) => {
  const run = (target) =>
    conformanceCases(target)
      .find(({ name }) => name.includes(caseName))
      .run()
  await run(sound)
  await expect(run(targetWith(changes))).rejects.toThrow()
})

test('a driver without executeWithCommit and copyParam passes the cases for buffered writes', async () => {
  const withoutCommit = onConnections(() => ({ executeWithCommit: undefined }))
  const target = targetWith((driver) => ({ ...withoutCommit(driver), ...copyingWith(undefined)(driver) }))
  const cases = conformanceCases(target).filter(({ name }) => name.includes('buffered writes'))
  expect(cases).not.toEqual([])
  for (const { run } of cases) await run()
})

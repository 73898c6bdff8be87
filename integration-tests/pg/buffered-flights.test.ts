import { setImmediate } from 'node:timers/promises'
import QueryStream from 'pg-query-stream'
import { CommitUnknownError, rowLock, TransactionTimeoutError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test, vi } from 'vitest'
import { failureOf, useLedger } from '../engine/ledger.js'

const ledger = await useLedger()
const { database } = ledger
const MOVE = 'update accounts set balance = balance + $2 where id = $1'

async function throughRelay(options = {}) {
  const relay = await database.relay()
  const { txm } = ledger.manager({ ...options, pool: { connectionString: relay.url, max: 2 } })
  await txm.migrate()
  await txm.run({ idempotencyKey: true }, (tx) => tx.query('select 1'))
  relay.resetFlights()
  return { txm, relay }
}

function transfer(tx) {
  tx.bufferWrite(MOVE, [1, -10])
  tx.bufferWrite(MOVE, [2, 10])
  return 'moved'
}

const locks = [rowLock('accounts', [1, 2])]
const balances = async () => [await ledger.balance(1), await ledger.balance(2)]

test.for([
  ['locks', { locks }, 2],
  ['no read', {}, 1],
  ['locks and a key', { locks, idempotencyKey: { key: 'flights', fingerprint: 'transfer' } }, 3],
  ['locks and a generated key', { locks, idempotencyKey: true }, 3],
])('a transfer with %s takes the fewest round trips', async ([, options, flights]) => {
  const { txm, relay } = await throughRelay()
  await txm.run(options, transfer)
  expect([relay.flights, await balances()]).toEqual([flights, [90, 110]])
})

test.for([undefined, 'public'])(
  'a key costs a scope that awaits one round trip, with the schema %s',
  async (schema) => {
    const { txm, relay } = await throughRelay({ schema })
    const add = async (tx) => (await tx.query(`${MOVE} returning balance`, [1, 1])).rows[0].balance
    await txm.run(add)
    const without = relay.flights
    relay.resetFlights()
    const options = { name: 'add', idempotencyKey: `awaited ${schema}` }
    expect([await txm.run(options, add), relay.flights]).toEqual([102, without + 1])
    expect([await txm.run(options, add), await ledger.balance(1)]).toEqual([102, 102])
  },
)

test('nothing is sent until a statement follows, which shares the round trip', async () => {
  const { txm, relay } = await throughRelay()
  await txm.run(async (tx) => {
    transfer(tx)
    for (let turn = 0; turn < 5; turn++) await setImmediate()
    expect(relay.flights).toBe(0)
    await tx.query('select 1')
    expect(relay.flights).toBe(1)
  })
})

test('after a failed write the connection is rolled back and kept', async () => {
  const { txm, value } = ledger.manager({ pool: { max: 1 } })
  const backend = await value('select pg_backend_pid()')
  const error = await failureOf(txm.run({ locks }, (tx) => tx.bufferWrite(MOVE, [1])))
  expect([error.code, await value('select pg_backend_pid()')]).toEqual(['08P01', backend])
})

test('a conflict of a write that went with COMMIT is retried', async () => {
  const { txm } = ledger.manager()
  const attempts = await txm.run({ isolation: 'repeatable read' }, async (tx) => {
    await tx.query('select 1')
    if (tx.attempt === 1) await database.query(MOVE, [2, 1])
    transfer(tx)
    return tx.attempt
  })
  expect([attempts, await balances()]).toEqual([2, [90, 111]])
})

test('no type parser sees its rows, so it cannot fail after it has committed', async () => {
  const getTypeParser = () => () => {
    throw new Error('unreadable')
  }
  const { txm } = ledger.manager({ pool: { types: { getTypeParser } } })
  await txm.run((tx) => tx.bufferWrite(`${MOVE} returning balance`, [1, 5]))
  expect(await ledger.balance(1)).toBe(105)
})

test('several statements in one text go ahead of COMMIT by themselves', async () => {
  const { txm } = ledger.manager()
  await txm.run((tx) => tx.bufferWrite(`insert into notes values ('a'); insert into notes values ('b')`))
  expect(await ledger.notes()).toEqual(['a', 'b'])
})

test.for([5_000, 0])('an abort cancels a write that blocks ahead of COMMIT, with a grace of %i ms', async (grace) => {
  const { txm } = ledger.manager()
  const rival = await ledger.holdAccounts(2)
  const controller = new AbortController()
  const failure = failureOf(txm.run({ signal: controller.signal, commitGraceMs: grace }, transfer))
  await database.untilBlocked()
  const reason = new Error('gone')
  controller.abort(reason)
  const error = await failure
  // With no grace, a busy machine may not deliver the cancel in time. It must not guess then.
  if (grace > 0 || !(error instanceof CommitUnknownError)) expect(error).toBe(reason)
  await vi.waitUntil(
    async () =>
      (await database.value(
        'select count(*)::int from pg_locks where not granted and pid in (select pid from pg_stat_activity where datname = current_database())',
      )) === 0,
    20_000,
  )
  await rival.query('commit')
  expect(await balances()).toEqual([100, 100])
})

test('so does a deadline', async () => {
  const { txm } = ledger.manager()
  await ledger.holdAccounts(2)
  await expect(txm.run({ timeoutMs: 200 }, transfer)).rejects.toThrow(TransactionTimeoutError)
  expect(await balances()).toEqual([100, 100])
})

test('once the writes are answered, an abort leaves COMMIT alone', async () => {
  await database.query(`
    create table late (id int);
    create function wait_for_account() returns trigger language plpgsql as
      $$ begin perform from accounts where id = 3 for update; return null; end $$;
    create constraint trigger waits after insert on late initially deferred
      for each row execute function wait_for_account()`)
  const { txm } = ledger.manager()
  const rival = await ledger.holdAccounts(3)
  const controller = new AbortController()
  const running = txm.run({ signal: controller.signal }, (tx) => tx.bufferWrite('insert into late values ($1)', [1]))
  await database.untilBlocked()
  await database.query('select 1')
  controller.abort()
  await database.query('select pg_sleep(0.1)')
  await rival.query('commit')
  await running
  expect(await database.column('select id from late')).toEqual([1])
})

test('a write that is cut off while it blocks may still commit, so the outcome is unknown', async () => {
  const { txm, relay } = await throughRelay()
  const rival = await ledger.holdAccounts(2)
  const failure = failureOf(txm.run(transfer))
  await database.untilBlocked()
  relay.cut()
  expect(await failure).toBeInstanceOf(CommitUnknownError)
  await rival.query('commit')
})

test('with a key the scope waits for such a transaction, and tells what became of it', async () => {
  const { txm, relay } = await throughRelay()
  const rival = await ledger.holdAccounts(2)
  const running = txm.run({ name: 'transfer', idempotencyKey: 'cut off' }, transfer)
  await database.untilBlocked()
  relay.cut()
  await database.untilBlocked(2)
  await rival.query('commit')
  expect([await running, await balances()]).toEqual(['moved', [90, 110]])
})

test('a write for each row of a stream is sent as the stream is read', async () => {
  const { txm } = ledger.manager()
  await txm.run(async (tx) => {
    const client = await txm.pool.connect()
    const rows = client.query(new QueryStream('select id from accounts', [], { batchSize: 3 }))
    for await (const { id } of rows) tx.bufferWrite(MOVE, [id, id])
    client.release()
  })
  expect(await database.value('select sum(balance)::int from accounts')).toBe(1_055)
})

test('an interceptor that commits with a statement of its own loses no write', async () => {
  const { txm } = ledger.manager()
  engineOf(txm).intercept({
    async connect(_attempt, next) {
      const real = await next()
      const commit = real.commit.bind(real)
      real.commit = async () => {
        await real.execute({ sql: 'insert into notes select sum(balance) from accounts where id = 1' })
        return commit()
      }
      return real
    },
  })
  await txm.run(transfer)
  expect([await ledger.notes(), await balances()]).toEqual([['90'], [90, 110]])
})

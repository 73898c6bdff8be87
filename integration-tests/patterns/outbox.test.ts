import { setTimeout } from 'node:timers/promises'
import { createOutbox, outboxSql, PublishTimeoutError } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { useChildren } from './child.js'
import { tripwire } from './faults.js'
import { describeEachDatabase } from './targets.js'
import { range, stopLater, until } from './until.js'

const NEVER = 2 ** 31 - 1
const startChild = useChildren()

await describeEachDatabase('the outbox', (target) => {
  let txm, outbox
  const add = (key, payload) => txm.run(() => outbox.add({ topic: 't', key, payload }))
  const untilEmpty = () => until(async () => (await target.count('txscope_outbox')) === 0)
  const dropTables = () =>
    target.exec(['outbox', 'outbox_locks', 'formats'].map((name) => `drop table if exists txscope_${name}`).join(';'))

  /** Starts a relay, and returns the payloads that it has published. */
  function collect({ publish = undefined, ...options } = {}, from = outbox) {
    const sent = []
    const keep = async (message) => {
      await publish?.(message)
      sent.push(message.payload)
    }
    stopLater(from.relay({ pollMs: 20, ...options, publish: keep }))
    return sent
  }

  beforeEach(async () => {
    txm = target.manager()
    outbox = createOutbox(txm)
    await outbox.migrate()
    await target.exec('delete from txscope_outbox')
  })

  test('a committed message goes out as it was added, outside any scope, and its row is deleted', async () => {
    const payload = { at: new Date(5), big: 2n ** 70n, text: `'"\\ ? $1 \0 😀`, bytes: Buffer.from([0, 255]) }
    const message = { topic: `it's ? 😀`, key: 'Kéy ', payload: { ...payload } }
    const id = await txm.run(async () => {
      const id = await outbox.add(message)
      message.payload.text = 'changed later'
      return id
    })
    const seen = []
    await txm.run(() => void collect({ publish: (message) => seen.push({ ...message, tx: txm.current() }) }))
    await untilEmpty()
    expect(seen).toEqual([{ ...message, id, payload, tx: undefined }])
  })

  test('there is no message from a scope, savepoint or attempt that was rolled back', async () => {
    const fail = (payload) => outbox.add({ topic: 't', key: 'k', payload }).then(() => Promise.reject(new Error('no')))
    await expect(txm.run(() => fail('scope'))).rejects.toThrow('no')
    const stop = engineOf(txm).intercept({
      beforeCommit: (attempt) => attempt.number === 1 && attempt.requestRetry(''),
    })
    await txm.run(async (tx) => {
      await tx.savepoint(() => fail('savepoint')).catch(() => {})
      await tx.savepoint(() => outbox.add({ topic: 't', key: 'k', payload: `kept in ${tx.attempt}` }))
      tx.beforeCommit(() => outbox.add({ topic: 't', key: 'k', payload: 'from a hook' }))
    })
    stop()
    const sent = collect()
    await untilEmpty()
    expect(sent).toEqual(['kept in 2', 'from a hook'])
  })

  test("there is no message from an ORM's own transaction that was rolled back", async () => {
    const running = txm.run(async () => {
      const session = await engineOf(txm).router.checkOut()
      await session.execute({ sql: 'BEGIN' })
      await outbox.add({ topic: 't', payload: 1 })
      await session.execute({ sql: 'ROLLBACK' })
      session.release()
    })
    await expect(running).rejects.toMatchObject({ name: 'RollbackOnlyError' })
    expect(await target.count('txscope_outbox')).toBe(0)
  })

  test('a message that cannot be stored is refused when it is added, and the scope goes on', async () => {
    const refusals = [
      [{ topic: 't', payload: { run() {} } }, 'UnstorableValueError', /its run is a function/],
      [{ topic: 't', payload: 'é'.repeat(512 * 1024) }, 'LimitExceededError', /1048576 bytes/],
      [{ topic: 't', key: 'é'.repeat(128), payload: 1 }, 'LimitExceededError', /key may have 255 bytes/],
      [{ topic: '', payload: 1 }, 'InvalidOptionsError', /message\.topic/],
      [{ topic: 't', key: 7, payload: 1 }, 'InvalidOptionsError', /message\.key/],
      [{ topic: 't', body: 1, payload: 1 }, 'InvalidOptionsError', /body/],
    ]
    const largest = 'x'.repeat(1024 * 1024 - 2)
    await txm.run(async () => {
      for (const [message, name, text] of refusals) {
        await expect(outbox.add(message)).rejects.toMatchObject({ name, message: expect.stringMatching(text) })
      }
      await outbox.add({ topic: 't', payload: largest })
    })
    const sent = collect()
    await untilEmpty()
    expect(sent.map((payload) => payload === largest)).toEqual([true])
  })

  test('add is refused outside a scope, and after its end', async () => {
    await expect(outbox.add({ topic: 't', payload: 1 })).rejects.toMatchObject({ name: 'PropagationError' })
    const ended = latch()
    const [late] = await txm.run(() => [ended.opened.then(() => outbox.add({ topic: 't', payload: 1 }))])
    ended.open()
    await expect(late).rejects.toMatchObject({ name: 'TransactionClosedError' })
  })

  test('without its tables add says to migrate; the exported SQL makes them, and may run twice', async () => {
    await dropTables()
    txm = target.manager()
    outbox = createOutbox(txm)
    await expect(add('k', 1)).rejects.toMatchObject({ name: 'StoredFormatError' })
    for (const sql of [...outboxSql[target.system], ...outboxSql[target.system]]) await target.exec(sql)
    await add('k', 1)
    expect(await target.column(`select version from txscope_formats where name = 'outbox'`)).toEqual([1])
    expect(await target.count('txscope_outbox')).toBe(1)
  })

  test('a table that goes missing later fails the whole scope with the same advice', async () => {
    await add('k', 1)
    await target.exec('drop table txscope_outbox')
    for (const key of ['k', undefined]) {
      await expect(add(key, 2)).rejects.toMatchObject({
        name: 'StoredFormatError',
        message: expect.stringContaining('migrate()'),
      })
    }
    await dropTables()
  })

  if (target.system === 'mysql')
    test('a key whose lock has lost its row is refused', async () => {
      await target.exec('delete from txscope_outbox_locks')
      await expect(add('k', 1)).rejects.toThrow('has lost rows')
      expect(await target.count('txscope_outbox')).toBe(0)
      await dropTables()
    })

  test('migrate may run in several places at once, and refuses a newer format', async () => {
    await dropTables()
    await Promise.all(range(3).map(() => createOutbox(target.manager()).migrate()))
    await target.exec('update txscope_formats set version = 2')
    await expect(outbox.migrate()).rejects.toMatchObject({ name: 'StoredFormatError' })
    await target.exec('update txscope_formats set version = 1')
  })

  test('a commit in the same process wakes a relay that would not poll', async () => {
    const sent = collect({ pollMs: NEVER }, createOutbox(txm))
    for (const n of range(5)) {
      await add('k', n)
      await untilEmpty()
    }
    expect(sent).toEqual(range(5))
  })

  test('a publish that hangs holds no transaction, connection or other key, and its lease is renewed', async () => {
    txm = target.manager({ poolSize: 1 })
    outbox = createOutbox(txm)
    const [entered, answer] = [latch(), latch()]
    await Promise.all([add('slow', 'slow 1'), add('other', 'other 1')])
    const publish = ({ payload }) => payload === 'slow 1' && (entered.open(), answer.opened)
    const sent = collect({ publish, leaseMs: 300 })
    await entered.opened
    await add('slow', 'slow 2')
    await add('other', 'other 2')
    await until(() => sent.length === 2)
    const expiry = async () => Number((await target.column('select max(due_at_ms) from txscope_outbox'))[0])
    const first = await expiry()
    await until(async () => (await expiry()) > first + 300)
    expect(sent).toEqual(['other 1', 'other 2'])
    answer.open()
    await untilEmpty()
    expect([...new Set(sent)].slice(2)).toEqual(['slow 1', 'slow 2'])
  })

  test('a relay that was late to renew a lease does not send again what it is still sending', async () => {
    await add('slow', 'slow')
    const [started, answer] = [[], latch()]
    collect({ leaseMs: NEVER, publish: ({ payload }) => (started.push(payload), payload === 'slow' && answer.opened) })
    await until(() => started.length === 1)
    await target.exec('update txscope_outbox set due_at_ms = 1')
    await until(async () => (await target.count('txscope_outbox where due_at_ms > 1')) === 1)
    await add('other', 'other')
    await until(() => started.includes('other'))
    answer.open()
    await untilEmpty()
    expect(started).toEqual(['slow', 'other'])
  })

  test('a publish that never settles counts as failed, and is tried again', async () => {
    await add('k', 1)
    const errors = []
    const publish = () => errors.length === 0 && new Promise(() => {})
    const sent = collect({ publish, publishTimeoutMs: 50, onError: (error) => errors.push(error) })
    await untilEmpty()
    expect(errors).toEqual([expect.any(PublishTimeoutError)])
    expect(sent).toEqual([1])
  })

  test('each of several publishes that hang has its own time limit', async () => {
    await txm.run(() =>
      Promise.all(['a1', 'b1', 'b2'].map((payload) => outbox.add({ topic: 't', key: payload[0], payload }))),
    )
    const [timedOut, late] = [[], latch()]
    const publish = ({ payload }) => (payload === 'b1' ? setTimeout(20) : timedOut.length < 2 && late.opened)
    const onError = (_, { payload }) => payload !== 'b1' && !timedOut.includes(payload) && timedOut.push(payload)
    const sent = collect({ publish, publishTimeoutMs: 200, onError })
    await untilEmpty()
    expect(timedOut.toSorted()).toEqual(['a1', 'b2'])
    late.open()
    await add('b', 'b3')
    await untilEmpty()
    expect([...new Set(sent)].filter((payload) => payload[0] === 'b')).toEqual(['b1', 'b2', 'b3'])
  })

  test('a message that keeps failing holds up its own key only, and can be listed and dropped', async () => {
    const [, id, behind] = await txm.run(() =>
      Promise.all(['first', 'poison', ...range(30)].map((payload) => outbox.add({ topic: 't', key: 'bad', payload }))),
    )
    await txm.run(() => Promise.all(range(30).map((n) => outbox.add({ topic: 't', key: `${n}`, payload: 'good' }))))
    const reported = []
    const sent = collect({
      batchSize: 4,
      publish: ({ payload }) => payload === 'poison' && Promise.reject(new Error('too\0large')),
      onError: (_, message) => reported.push(message.id),
    })
    await until(async () => sent.length === 31 && (await outbox.failed())[0]?.attempts >= 2)
    expect(sent.toSorted()).toEqual(['first', ...range(30).map(() => 'good')])
    expect(new Set(reported)).toEqual(new Set([id]))
    expect(await outbox.failed()).toMatchObject([{ id, key: 'bad', payload: 'poison', error: 'too\uFFFDlarge' }])

    expect([await outbox.drop(behind), await outbox.drop('nonsense'), await outbox.drop(id)]).toEqual([
      false,
      false,
      true,
    ])
    await untilEmpty()
    expect(sent.slice(31)).toEqual(range(30))
  })

  test('retry ends a back-off at once', async () => {
    const id = await add('k', 1)
    await target.exec(`update txscope_outbox set attempts = 9, last_error = 'down', due_at_ms = 9000000000000`)
    await add('k', 2)
    await add('other', 0)
    const sent = collect({ pollMs: NEVER })
    await until(() => sent.length === 1)
    expect(await outbox.retry(id)).toBe(true)
    await untilEmpty()
    expect(sent).toEqual([0, 1, 2])
    expect(await outbox.retry(id)).toBe(false)
  })

  test('stop waits for the publish under way, starts no other, and hands the key back', async () => {
    await txm.run(() => Promise.all(range(3).map((payload) => outbox.add({ topic: 't', key: 'k', payload }))))
    const [entered, answer] = [latch(), latch()]
    const relay = outbox.relay({ leaseMs: NEVER, publish: () => (entered.open(), answer.opened) })
    await entered.opened
    const stopping = relay.stop()
    answer.open()
    await stopping
    expect(await target.count('txscope_outbox')).toBe(2)
    const sent = collect()
    await untilEmpty()
    expect(sent).toEqual([1, 2])
  })

  test('a relay whose manager was closed says so and ends', async () => {
    await add('k', 1)
    await txm.close()
    const reported = latch()
    const relay = outbox.relay({ publish: () => {}, onError: reported.open })
    expect(await reported.opened).toMatchObject({ name: 'TransactionClosedError' })
    await relay.stop()
    expect(await target.count('txscope_outbox')).toBe(1)
  })

  test('three relays share the work, and send each message once and in order for its key', async () => {
    await txm.run(() => Promise.all(range(3000).map((n) => outbox.add({ topic: 't', key: `${n % 60}`, payload: n }))))
    const allBusy = barrier(3)
    const byKey = range(60).map(() => [])
    for (let relays = 0; relays < 3; relays++) {
      let joined
      const publish = async ({ key, payload }) => (await (joined ??= allBusy()), byKey[key].push(payload))
      collect({ publish, batchSize: 10, leaseMs: NEVER }, createOutbox(target.manager()))
    }
    await untilEmpty()
    expect(byKey).toEqual(range(60).map((key) => range(50).map((n) => n * 60 + key)))
  })

  test('killed at each step, an adder and a relay lose nothing, and another relay takes over', async () => {
    await txm.run(() =>
      Promise.all(
        ['a1', 'a2', 'a3', 'b1', 'b2', 'b3'].map((payload) => outbox.add({ topic: 't', key: payload[0], payload })),
      ),
    )
    const child = startChild()
    await child.play('relay', target.address(), ['before a2', 'after b2', 'before killed after commit'])
    await child.untilTold('before a2', 'after b2')
    await child.play('addAroundCommit', target.address())
    await child.kill()

    const sent = collect()
    await untilEmpty()
    const arrivals = [...new Set([...child.told, ...sent])].filter((told) => !/^(before|after) /.test(told))
    expect(arrivals.toSorted((one, other) => one[0].localeCompare(other[0]))).toEqual([
      ...['a1', 'a2', 'a3', 'b1', 'b2', 'b3'],
      'killed after commit',
    ])
  })

  describe.skipIf(target.system === 'sqlite')('with writers side by side', () => {
    /** An outbox whose transactions stop just before COMMIT. */
    function heldBack() {
      const [reached, go] = [latch(), latch()]
      const hold = (moment) => moment === 'before commit' && (reached.open(), go.opened)
      const held = createTransactionManager({ driver: tripwire(engineOf(target.manager()).driver, hold) })
      const add = (key, payload) => held.run(() => createOutbox(held).add({ topic: 't', key, payload }))
      return { add, reached: reached.opened, go: go.open }
    }

    test('a message that commits after a later-numbered one was published is published too', async () => {
      const slow = heldBack()
      const seven = slow.add('a', 7)
      await slow.reached
      await add('b', 8)
      const sent = collect()
      await until(() => sent.length === 1)
      slow.go()
      await seven
      await until(() => sent.length === 2)
      expect(sent).toEqual([8, 7])
    })

    test('the order of a key is that of the commits, not of the calls of add', async () => {
      const [added, go] = [latch(), latch()]
      const early = txm.run(() =>
        outbox.add({ topic: 't', key: 'k', payload: 'second' }).then(() => (added.open(), go.opened)),
      )
      await added.opened
      await add('k', 'first')
      go.open()
      await early
      const sent = collect()
      await untilEmpty()
      expect(sent).toEqual(['first', 'second'])
    })

    test('nobody overtakes a message of the same key between its number and its commit', async () => {
      const slow = heldBack()
      const first = slow.add('k', 'first')
      await slow.reached
      const overtaking = txm.run({ lockTimeoutMs: 50 }, () => outbox.add({ topic: 't', key: 'k', payload: 'second' }))
      expect(await overtaking.catch(txm.classify)).toBe('lock-unavailable')
      slow.go()
      await first
    })

    test.for(['read committed', 'repeatable read', 'serializable'])(
      'writers who add keys in opposite orders never conflict, under %s',
      async (isolation) => {
        const keys = range(8).map(String)
        const sent = collect()
        const write = async (order) => {
          for (let round = 0; round < 15; round++) {
            await txm.run({ isolation, retry: false }, async () => {
              for (const key of order) await outbox.add({ topic: 't', key, payload: key })
            })
          }
        }
        await Promise.all([keys, keys.toReversed(), keys, keys.toReversed()].map(write))
        await untilEmpty()
        expect(sent).toHaveLength(4 * 15 * 8)
      },
    )
  })
})

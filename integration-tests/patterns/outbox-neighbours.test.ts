import { createHash } from 'node:crypto'
import { createOutbox, defineSaga } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { useChildren } from './child.js'
import { tripwire } from './faults.js'
import { describeEachDatabase } from './targets.js'
import { range, stopLater, until } from './until.js'

const NEVER = 2 ** 31 - 1
const startChild = useChildren()

await describeEachDatabase('a message among others', (target) => {
  let txm, outbox
  const addAll = (messages, to = txm) =>
    to.run(() => Promise.all(messages.map(([key, payload]) => createOutbox(to).add({ topic: 't', key, payload }))))
  const untilLeft = (count) => until(async () => (await target.count('txscope_outbox')) === count)
  const watched = (at) => createTransactionManager({ driver: tripwire(engineOf(target.manager()).driver, at) })

  beforeEach(async () => {
    txm = target.manager()
    outbox = createOutbox(txm)
    await outbox.migrate()
    await target.exec('delete from txscope_outbox')
  })

  test('one whose publish kills the process is listed, can be dropped, and holds up no other key', async () => {
    const children = range(3).map(startChild)
    const [, id] = await addAll(['before', 'poison', 'behind'].map((payload) => ['bad', payload]))
    await addAll([['good', 'good']])
    for (const child of children) {
      await child.play('relayUntilPoisoned', target.address())
      await child.exited
    }
    expect(await outbox.failed()).toContainEqual(
      expect.objectContaining({ id, payload: 'poison', error: expect.stringMatching(/relay .* ended/) }),
    )
    const sent = children.flatMap(({ told }) => told)
    expect(sent).not.toContain('behind')

    expect(await outbox.drop(id)).toBe(true)
    stopLater(outbox.relay({ pollMs: 20, publish: ({ payload }) => sent.push(payload) }))
    await untilLeft(0)
    expect([...new Set(sent)].sort()).toEqual(['before', 'behind', 'good'])
  })

  test('those of a dead relay go out in order without a poll, each key after a pause of its own', async () => {
    await addAll(range(40).map((n) => [`${n % 20}`, n]))
    await target.exec(`update txscope_outbox set relay = '00000000-0000-4000-8000-000000000001', due_at_ms = 1`)
    const sent = []
    stopLater(outbox.relay({ pollMs: NEVER, publish: ({ payload }) => sent.push(payload) }))
    await untilLeft(0)
    expect(sent.toSorted((one, other) => (one % 20) - (other % 20))).toEqual(range(20).flatMap((n) => [n, n + 20]))
  })

  test('20,000 resting keys cost a healthy one next to nothing, and are sent when they are due', async () => {
    const digits = (name, count) =>
      `(${range(count)
        .map((n) => `select ${n} as ${name}`)
        .join(' union all ')}) as ${name}s`
    /** How many statements a relay needs for 2,000 stored messages, and then for 10 that come one by one. */
    async function cost() {
      let statements = 0
      const relaying = watched(
        (moment, sql) => void (moment === 'before statement' && /ORDER BY lane/.test(sql) && statements++),
      )
      const sent = []
      await addAll(range(2_000).map((n) => ['healthy', n]))
      const relay = stopLater(
        createOutbox(relaying).relay({ pollMs: NEVER, publish: ({ payload }) => sent.push(payload) }),
      )
      for (const n of range(10)) {
        await until(() => sent.length === 2_000 + n, undefined, 2)
        await addAll([['healthy', 2_000 + n]], relaying)
      }
      await until(() => sent.length === 2_010)
      await relay.stop()
      expect(sent).toEqual(range(2_010))
      return statements
    }
    const alone = await cost()
    await target.exec(`insert into txscope_outbox (lane, added_at_ms, due_at_ms, attempts, last_error, id, topic, payload)
      select (high * 100 + low) * 14000000000, 0, 9000000000000, 9, 'down', '00000000-0000-4000-8000-000000000001', 't', '0'
      from ${digits('high', 200)}, ${digits('low', 100)}`)
    // One sweep of their pages would be 200.
    expect(await cost()).toBeLessThan(alone + 50)

    await target.exec('update txscope_outbox set due_at_ms = 0 where lane % (14000000000 * 50) = 0')
    stopLater(outbox.relay({ pollMs: NEVER, publish: () => {} }))
    await untilLeft(20_000 - 400)
  })

  describe.skipIf(target.system === 'sqlite')('beside a transaction that is open', () => {
    /** A manager whose transactions stop just before COMMIT. */
    function heldBack() {
      const [reached, go] = [latch(), latch()]
      const held = watched((moment) => moment === 'before commit' && (reached.open(), go.opened))
      return { held, reached: reached.opened, go: go.open }
    }

    test.for([3, 1_500])('a relay deletes %i messages, and an operator retries and drops one', async (count) => {
      await target.exec('truncate table txscope_outbox')
      const [id] = await addAll([['bad', 'bad']])
      await target.exec(`update txscope_outbox set attempts = 1, last_error = 'down', due_at_ms = 9000000000000`)
      const { held, reached, go } = heldBack()
      const adding = addAll([[undefined, 'uncommitted']], held)
      await reached
      try {
        await addAll(range(count).map((n) => [undefined, n]))
        const relay = outbox.relay({ batchSize: 2_000, publish: () => {} })
        stopLater(relay)
        await until(async () => (await target.count('txscope_outbox')) === 1, 20_000)
        await relay.stop()
        expect(await txm.run({ lockTimeoutMs: 1_000 }, () => Promise.all([outbox.retry(id), outbox.drop(id)]))).toEqual(
          [true, true],
        )
      } finally {
        go()
        await adding
      }
    })

    test('a writer of very many keys does not wait for the lock of another', async () => {
      const slotOf = (key) => createHash('sha256').update(key).digest().readUIntBE(0, 6) % 1024
      const keys = range(2_000)
        .map(String)
        .filter((key) => slotOf(key) !== slotOf('other'))
      const { held, reached, go } = heldBack()
      const adding = addAll([['other', 0]], held)
      await reached
      await txm.run({ lockTimeoutMs: 1_000 }, () => addAll(keys.map((key) => [key, 0]))).finally(go)
      await adding
      expect(await target.count('txscope_outbox')).toBe(keys.length + 1)
    })

    test("a saga's purge does not wait for a run that is under way", async () => {
      const [entered, go] = [latch(), latch()]
      const run = ({ id }) => id === '2 slow' && (entered.open(), go.opened)
      const definition = { name: 'purged', steps: [{ name: 'only', run }] }
      const saga = defineSaga(txm, definition)
      await saga.migrate()
      for (const id of range(5)) await saga.run(`${id}`, null)
      const slow = saga.run('2 slow', null)
      await entered.opened
      const impatient = defineSaga(target.manager({ defaults: { lockTimeoutMs: 1_000 } }), definition)
      expect(await impatient.purge({ olderThanMs: 0 }).finally(go.open)).toBe(5)
      await slow
    })
  })
})

import { createOutbox, defineSaga } from '@txscope/patterns'
import { beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { useChildren } from './child.js'
import { describeEachDatabase } from './targets.js'
import { range, stopLater, until } from './until.js'

const MB = 1_000_000
const startChild = useChildren('--max-old-space-size=256')
const startSmallChild = useChildren('--max-old-space-size=96')

await describeEachDatabase('large values', (target) => {
  /** SQL for the stored form of a string of a megabyte. */
  const MEGABYTE = {
    postgresql: `'"' || repeat('x', ${MB}) || '"'`,
    mysql: `concat('"', repeat('x', ${MB}), '"')`,
    sqlite: `'"' || hex(zeroblob(${MB / 2})) || '"'`,
  }[target.system]
  const numbers = (count) =>
    `(${range(count)
      .map((n) => `select ${n} as n`)
      .join(' union all ')}) as numbers`
  const fillOutbox = (count, attempts, payload = MEGABYTE) =>
    target.exec(`insert into txscope_outbox (lane, added_at_ms, attempts, last_error, id, topic, payload)
      select n, 0, ${attempts}, 'down', '00000000-0000-4000-8000-000000000001', 't', ${payload} from ${numbers(count)}`)

  beforeEach(async () => {
    const txm = target.manager()
    await createOutbox(txm).migrate()
    await defineSaga(txm, { name: 'any', steps: [{ name: 'one', run: () => {} }] }).migrate()
    await target.exec('delete from txscope_outbox; delete from txscope_sagas')
  })

  test('a relay whose publishes hang takes no more than 16 MiB, and sends the rest afterwards', async () => {
    await fillOutbox(24, 0)
    const answer = latch()
    let started = 0
    stopLater(createOutbox(target.manager()).relay({ leaseMs: 600, publish: () => (started++, answer.opened) }))
    await until(() => started * MB >= 12 * 2 ** 20)
    // By the time that it renews its leases, a relay with room would have claimed again.
    const expiry = async () => Number((await target.column('select max(due_at_ms) from txscope_outbox'))[0])
    const first = await expiry()
    await until(async () => (await expiry()) > first)
    const held = started
    answer.open()
    await until(async () => (await target.count('txscope_outbox')) === 0)
    expect(held * MB).toBeLessThan(16 * 2 ** 20)
    expect(started).toBe(24)
  })

  // PostgreSQL packs these rows into almost nothing. The others would write 400 MB for each test.
  describe.runIf(target.system === 'postgresql')('in a heap of 256 MB or less', () => {
    test('a payload, input or result of 55 MB is refused, and so are 400 messages of 1 MB in one scope', async () => {
      const child = startChild()
      await child.play('offerHugeValues', target.address())
      await child.play('addInOneScope', target.address(), 400)
      expect(child.told).toEqual([
        ...range(9).map(() => 'LimitExceededError'),
        expect.stringMatching(/messages of one transaction may have \d+ bytes/),
      ])
      expect(await target.count('txscope_outbox')).toBe(0)
      await child.kill()
    })

    test('of 400 failed messages of 1 MB the first are listed, with a warning, and all are published', async () => {
      await fillOutbox(400, 1)
      const child = startChild()
      await child.play('listFailed', target.address(), 400)
      await child.untilTold(34, 'TXSCOPE_LIST_CUT_SHORT')
      await child.play('relayLengths', target.address())
      await until(async () => (await target.count('txscope_outbox')) === 0)
      await child.play('stopAll')
      expect(child.told.slice(2)).toEqual(range(400).map(() => MB))
      await child.kill()
    })

    /** SQL for a megabyte of text that takes twenty once it is decoded. */
    const OBJECTS = `'[' || repeat('{},', 329999) || '{}]'`

    test('failed messages that grow twentyfold when decoded are listed in part, and all are published', async () => {
      await fillOutbox(16, 1, OBJECTS)
      const child = startChild()
      await child.play('listFailed', target.address(), 100)
      await child.untilTold(2, 'TXSCOPE_LIST_CUT_SHORT')
      await child.play('relaySlowly', target.address())
      await until(async () => (await target.count('txscope_outbox')) === 0)
      await child.play('stopAll')
      expect(child.told.slice(2)).toEqual(range(16).map(() => 330_000))
      await child.kill()
    })

    test('recover() finishes runs whose inputs and results grow twentyfold when decoded', async () => {
      const progress = `'{"standing":["one","two"],"results":{"one":' || ${OBJECTS} || ',"two":' || ${OBJECTS} || '}}'`
      await target.exec(`insert into txscope_sagas (name, id, state, revision, input, progress, updated_at_ms)
        select 'slow', n, 'running', 2, ${OBJECTS}, ${progress}, 0 from ${numbers(4)}`)
      const child = startChild()
      await child.play('recoverSlowly', target.address())
      expect(child.told).toEqual([4])
      await child.kill()
    })

    test('recover() reports stuck runs whose inputs together are larger than the heap', async () => {
      const progress = '{"failure":{"step":"two","name":"Error","message":"no"},"standing":["one"],"results":{}}'
      await target.exec(`insert into txscope_sagas (name, id, state, revision, input, progress, updated_at_ms)
        select 'stuck', n, 'compensating', 2, ${MEGABYTE}, '${progress}', 0 from ${numbers(120)}`)
      const child = startSmallChild()
      await child.play('recoverStuck', target.address())
      expect(child.told).toEqual([120])
      await child.kill()
    })
  })
})

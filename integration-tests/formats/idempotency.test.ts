import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { transactional } from '@txscope/express'
import express from 'express'
import { IdempotencyMismatchError, StoredFormatError } from 'txscope'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { describeEachDatabase } from '../patterns/targets.js'

/** What the first release stored in the fixtures. Neither it nor they may change: a new format gets new ones. */
const RECEIPT = {
  id: 9_007_199_254_740_993n,
  paidAt: new Date('2025-01-01T12:30:45.678Z'),
  payer: "Zoë O'Brien 💸",
  lines: [{ cents: -1250n, rate: 0.5, note: null, coupon: undefined }],
  signature: Buffer.from([0, 255, 128]),
  digest: new Uint8Array([1, 2]),
  limits: new Map([['daily', Infinity]]),
  tags: new Set(['card']),
  lookalike: { $: 'date', v: 0 },
}

/** Sends the stored request, or one with another amount, to a route that honours its key. */
async function postTransfer(txm, handler, amount = 30) {
  const scoped = transactional(txm, { idempotency: { namespace: () => 'user-7' } }, handler)
  const server = express().set('env', 'test').post('/transfers', express.json(), scoped).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return fetch(`http://127.0.0.1:${server.address().port}/transfers?notify=1`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': 'transfer-1' },
    body: JSON.stringify({ from: 1, to: 2, amount }),
  })
}

await describeEachDatabase('format 1 of the idempotency table', (target) => {
  const dump = readFileSync(new URL(`fixtures/idempotency-1.${target.system}.sql`, import.meta.url), 'utf8')
  const charge = { name: 'charge', idempotencyKey: 'charge-1' }

  beforeEach(async () => {
    for (const table of ['formats', 'idempotency_keys', 'locks'])
      await target.exec(`drop table if exists txscope_${table}`)
    await target.exec(dump)
  })

  /** As an application does at start-up. */
  async function open() {
    const txm = target.manager()
    await txm.migrate()
    return txm
  }

  test('a stored result is replayed, with its dates and bigints', async () => {
    const fn = vi.fn()
    expect(await (await open()).run(charge, fn)).toStrictEqual(RECEIPT)
    expect(fn).not.toHaveBeenCalled()
  })

  test('a key is found in its namespace, by its own fingerprint', async () => {
    const txm = await open()
    const fn = vi.fn(() => 'ran')
    const idempotencyKey = { key: 'charge-1', namespace: 'tenant-é', fingerprint: 'amount=5' }
    expect(await txm.run({ idempotencyKey }, fn)).toBeUndefined()
    await expect(txm.run({ ...charge, name: 'refund' }, fn)).rejects.toThrow(IdempotencyMismatchError)
    expect(fn).not.toHaveBeenCalled()
  })

  test('a stored HTTP response is replayed to the same request only', async () => {
    const txm = await open()
    const handler = vi.fn((_request, response) => response.end())
    const replay = await postTransfer(txm, handler)
    expect([replay.status, await replay.json()]).toEqual([201, { id: 42, memo: 'café' }])
    expect(Object.fromEntries(replay.headers)).toMatchObject({
      location: '/transfers/42',
      'content-type': 'application/json; charset=utf-8',
      'idempotent-replayed': 'true',
    })
    expect((await postTransfer(txm, handler, 31)).status).toBe(422)
    expect(handler).not.toHaveBeenCalled()
  })

  test('new keys are stored beside the old, which are purged by their age', async () => {
    const txm = await open()
    await txm.run({ idempotencyKey: 'new' }, () => 1)
    expect(await target.count('txscope_idempotency_keys')).toBe(4)
    expect(await txm.purgeKeys({ olderThanMs: 86_400_000 })).toBe(3)
    expect(await target.count('txscope_idempotency_keys')).toBe(1)
  })

  test('the same tables are refused once a later release has marked them as its own', async () => {
    await target.exec('update txscope_formats set version = 1000')
    await expect(target.manager().run(charge, vi.fn())).rejects.toThrow(StoredFormatError)
  })
})

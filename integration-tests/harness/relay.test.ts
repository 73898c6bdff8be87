import pg from 'pg'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'

const database = await useDatabase()
beforeEach(() => database.query('drop table if exists marks; create table marks (id int)'))

async function connectThroughRelay() {
  const relay = await database.relay()
  const client = new pg.Client(relay.url).on('error', () => {})
  await client.connect()
  relay.resetFlights()
  return { relay, client }
}

const marks = () => database.column('select id from marks order by id')

test('counts one flight for each round trip, and delays each by the latency', async () => {
  const { relay, client } = await connectThroughRelay()
  relay.latencyMs = 30
  const start = performance.now()
  await client.query('select 1')
  await client.query('select $1::int', [2])
  expect(performance.now() - start).toBeGreaterThan(55)
  expect(relay.flights).toBe(2)
  expect(relay.sent).toEqual([expect.stringContaining('select 1'), expect.stringContaining('select $1')])
})

test.each([
  ['cutBefore', [1]],
  ['cutAfter', [1, 2]],
] as const)('%s(2) fails the second statement and leaves %j', async (fault, left) => {
  const { relay, client } = await connectThroughRelay()
  void relay[fault](2)
  await client.query('insert into marks values (1)')
  await expect(client.query('insert into marks values (2)')).rejects.toThrow()
  expect(await marks()).toEqual(left)
})

test.each([
  ['silenceBefore', []],
  ['silenceAfter', [1]],
] as const)('%s(1) leaves %j, and the client waits until the relay is restored', async (fault, left) => {
  const { relay, client } = await connectThroughRelay()
  const struck = relay[fault](1)
  const insert = client.query('insert into marks values (1)')
  await struck
  const first = await Promise.race([insert, marks()])
  expect(first).toEqual(left)
  relay.restore()
  await expect(insert).rejects.toThrow()
})

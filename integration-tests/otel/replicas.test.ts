import { exporter, spanNamed } from './sdk.js'
import { instrument } from '@txscope/otel'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { describeEachSystem, open, startPair } from '../production/systems.js'

const where = ({ attributes }) => [attributes['txscope.server'], attributes['txscope.replica.index']]
const ON_PRIMARY = ['primary', undefined]

describeEachSystem('spans of a manager with replicas', (system) => {
  let pair
  beforeAll(async () => {
    pair = await startPair(system)
  })
  afterAll(() => pair?.close())
  beforeEach(() => exporter.reset())

  function instrumented(replicas = 1) {
    const client = open(system.urlOf(pair.primary), Array(replicas).fill(system.urlOf(pair.replica.server)))
    instrument(client.txm)
    return { txm: client.txm, port: async () => Number(await client.value(system.port)) }
  }

  test('each scope says where it ran, and on which replica', async () => {
    const { txm, port } = instrumented(2)
    for (const index of [0, 1]) {
      await txm.run({ name: `read ${index}`, readOnly: true, replica: 'any' }, async () => {
        await txm.run({ name: `joined ${index}` }, () =>
          txm.run({ name: `nested ${index}`, propagation: 'nested' }, port),
        )
        expect(await port()).toBe(pair.replica.server.port)
        expect(await txm.run({ name: `new ${index}`, propagation: 'requires-new' }, port)).toBe(pair.primary.port)
      })
      for (const name of ['read', 'joined', 'nested']) {
        expect(where(spanNamed(`${name} ${index}`))).toEqual(['replica', index])
      }
      expect(where(spanNamed(`new ${index}`))).toEqual(ON_PRIMARY)
    }
  })

  test("a 'fresh' scope that a replica is too far behind for says primary", async () => {
    const { txm, port } = instrumented()
    await pair.replica.pause()
    await pair.primary.query("insert into app.transfers values ('late')")
    expect(await txm.run({ name: 'fresh', readOnly: true, replica: 'fresh' }, port)).toBe(pair.primary.port)
    await pair.replica.resume()
    expect(where(spanNamed('fresh'))).toEqual(ON_PRIMARY)
  })

  test('a retry names the server of the attempt that failed, and the span that of the last', async () => {
    const { txm, port } = instrumented()
    const conflict = system.isPostgres
      ? "do $$ begin raise using errcode = '40001'; end $$"
      : "signal sqlstate '40001' set mysql_errno = 1213"
    await txm.run({ name: 'busy', readOnly: true, replica: 'any' }, (tx) =>
      tx.attempt < 3 ? tx.query(conflict) : port(),
    )
    expect(spanNamed('busy').events.map(where)).toEqual([['replica', 0], ON_PRIMARY])
    expect(where(spanNamed('busy'))).toEqual(ON_PRIMARY)
  })

  test('a scope that sent nothing names no server', async () => {
    await instrumented().txm.run({ name: 'empty', readOnly: true, replica: 'any' }, () => {})
    expect(where(spanNamed('empty'))).toEqual([undefined, undefined])
  })
})

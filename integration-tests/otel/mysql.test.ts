import { createMeters, exporter } from './sdk.js'
import { instrument } from '@txscope/otel'
import { engineOf } from 'txscope/driver'
import { describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title('OpenTelemetry on MySQL'), () => {
  test('every span and measurement names the real server, from the first scope on', async () => {
    const system = (await database.isMariadb()) ? 'mariadb' : 'mysql'
    const txm = createMariadbManager(database)
    const { meterProvider, metrics, points } = createMeters()
    instrument(txm, { meterProvider })
    const open = async () => (await points('txscope.transaction.open')).map(({ value }) => value)

    for (let round = 0; round < 2; round++) {
      await txm.run({ name: 'outer' }, async () => {
        await txm.run({ name: 'inner' }, (tx) => tx.query('select 1'))
        expect(await open()).toEqual([1])
      })
    }

    expect(await open()).toEqual([0])
    const recorded = [...exporter.getFinishedSpans(), ...(await metrics()).flatMap(({ dataPoints }) => dataPoints)]
    expect(recorded.map(({ attributes }) => attributes['db.system.name'])).toEqual(Array(7).fill(system))
    expect(engineOf(txm).driver.system).toBe('mysql')
  })
})

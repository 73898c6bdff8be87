import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { mysqlModule } from '@txscope/mysql'
import { pgModule } from '@txscope/pg'
import { scopedDataSource } from '@txscope/typeorm'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import type { DataSourceOptions } from 'typeorm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { typeErrorsIn } from '#support/type-errors'
import { describeTargets, openSource } from './targets.js'

const replication = { master: {}, slaves: [{}, {}] }

await describeTargets((target) => {
  const { system, typeorm } = target
  const setUp = (more: object, change = (_: object): unknown => undefined) =>
    scopedDataSource(target.createManager(), (options) => {
      const source = new typeorm.DataSource({ ...options, ...more } as DataSourceOptions)
      change(source.driver)
      return source
    })

  test('a data source that would connect past the scope is refused', () => {
    expect(() => setUp({ driver: { createPool() {} } })).toThrow(InvalidOptionsError)
    expect(() => scopedDataSource(target.createManager(), setUp({}) as never)).toThrow(InvalidOptionsError)
    expect(() => scopedDataSource(target.createManager(), () => Promise.resolve() as never)).toThrow(
      InvalidOptionsError,
    )
    if (system !== 'postgresql') expect(() => setUp({ database: 'other' })).toThrow(InvalidOptionsError)
    const elsewhere = { replication: { ...replication, master: { database: 'other' } } }
    if (system === 'mysql') expect(() => setUp(elsewhere)).toThrow(InvalidOptionsError)
  })

  if (system !== 'mysql') {
    test('an option that could have no effect is refused', () => {
      const options = { postgresql: [{ parseInt8: true }], sqlite: [{ enableWAL: true }, { replication }] }
      for (const own of options[system]) expect(() => setUp(own)).toThrow(UnsupportedError)
    })
  }

  if (system !== 'sqlite') {
    test('replication on a manager without replicas reads from the primary, with one warning', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => warn.mockRestore())
      const txm = target.createManager() as TransactionManager<never>
      const bare = system === 'mysql' ? { type: 'mysql', driver: mysqlModule(txm) } : { driver: pgModule(txm) }
      const withModule = { ...target, plainOptions: () => ({ ...target.plainOptions(), ...bare }) }
      for (const open of [(own) => openSource(target, txm, own), (own) => openSource(withModule, undefined, own)]) {
        warn.mockClear()
        await open({})
        expect(warn).not.toHaveBeenCalled()
        const runner = (await open({ replication })).createQueryRunner('slave')
        expect(await runner.query('select 1 as one').finally(() => runner.release())).toHaveLength(1)
        expect(warn.mock.calls).toEqual([
          [expect.stringContaining('replicas'), { type: 'TxscopeWarning', code: 'TXSCOPE_NO_REPLICAS' }],
        ])
      }
    })
  }

  test('an isolationLevel, which scopes do not take, is warned of', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    setUp({})
    setUp({ isolationLevel: 'SERIALIZABLE' })
    const warning = [expect.stringContaining('defaults'), { type: 'TxscopeWarning', code: 'TXSCOPE_ISOLATION_IGNORED' }]
    expect(warn.mock.calls).toEqual(system === 'sqlite' ? [] : [warning])
  })

  test('a TypeORM without a member that is needed is refused', () => {
    const withOtherRunners = (driver: object) => Object.assign(driver, { createQueryRunner: () => ({}) })
    expect(() => setUp({}, withOtherRunners)).toThrow(UnsupportedError)
  })

  test("values and logging are as on TypeORM's own pool", async () => {
    const Samples = new typeorm.EntitySchema({
      name: 'Sample',
      tableName: 'samples',
      columns: {
        id: { type: 'integer', primary: true },
        large: { type: 'bigint' },
        moment: { type: Date },
        flag: { type: Boolean },
        document: { type: 'json' },
        bytes: { type: system === 'postgresql' ? 'bytea' : 'blob' },
      },
    })
    const sample = { id: 1, large: '12', moment: new Date(1e12), flag: true, document: 'x', bytes: Buffer.from('ab') }
    const seen = []
    for (const txm of [undefined, target.createManager()]) {
      await target.exec('drop table if exists samples')
      const logged: string[] = []
      const logger = { logQuery: (sql: string) => logged.push(sql), logSchemaBuild() {} }
      const source = await openSource(target, txm, {
        entities: [Samples],
        synchronize: true,
        logger,
        timezone: '+02:00',
      })
      await source.synchronize()
      const samples = source.getRepository(Samples)
      logged.length = 0
      await samples.save({ ...sample })
      const results = [await samples.find(), await samples.findBy({ id: 2 }), await samples.update(1, { flag: false })]
      seen.push({ logged, results, stored: await target.database.query('select * from samples') })
    }
    expect(seen[1]).toEqual(seen[0])
  })
})

test.for(['typeorm', 'typeorm-0.3'])('the types work with %s', (name) => {
  const at = (path: string) => fileURLToPath(new URL(path, import.meta.url))
  const types = realpathSync(at(`../node_modules/${name}/index.d.ts`))
  expect(typeErrorsIn(at('./typed-calls.ts'), 'typeorm', types)).toBe('')
})

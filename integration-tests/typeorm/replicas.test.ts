import { mysqlModule } from '@txscope/mysql'
import { pgModule } from '@txscope/pg'
import { scopedDataSource } from '@txscope/typeorm'
import { ReadOnlyError, type TransactionManager } from 'txscope'
import type { DataSource, DataSourceOptions } from 'typeorm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { mariadb } from '#support/mariadb'
import {
  expectNoLostUpdate,
  expectReplicaScopes,
  expectToOutliveReplica,
  useReplicated,
} from '../drizzle/replicated.js'
import { failure } from '../orms/conformance/rig.js'
import { VERSIONS, type Typeorm } from './targets.js'

type System = 'postgresql' | 'mysql'
type SetUp = 'scopedDataSource' | 'the bare module'

const REPLICATION = { master: {}, slaves: [{}, {}] }
const ACCOUNT = {
  name: 'Account',
  tableName: 'accounts',
  columns: { id: { type: 'integer', primary: true }, balance: { type: 'integer' } },
} as const

function bareOptions(system: System, txm: TransactionManager<never>): object {
  return system === 'postgresql'
    ? { type: 'postgres', driver: pgModule(txm) }
    : { type: 'mysql', connectorPackage: 'mysql2', driver: mysqlModule(txm), database: 'app' }
}

async function initialize(source: DataSource): Promise<DataSource> {
  await source.initialize()
  onTestFinished(() => source.destroy())
  return source
}

function callsOf(source: DataSource) {
  const accounts = source.getRepository<{ id: number; balance: number }>('Account')
  async function onRunner(mode: 'master' | 'slave', sql = 'select balance from accounts where id = 1') {
    const runner = source.createQueryRunner(mode)
    return (await runner.query(sql).finally(() => runner.release()))[0].balance
  }
  return {
    source,
    accounts,
    onRunner,
    find: async () => (await accounts.findOneByOrFail({ id: 1 })).balance,
    build: async () => (await accounts.createQueryBuilder('a').where('a.id = 1').getOneOrFail()).balance,
    onSlave: () => onRunner('slave'),
  }
}

function describeReplicas(system: System): void {
  const rig = useReplicated(system)

  function create(typeorm: Typeorm, options: object): DataSource {
    return new typeorm.DataSource({ ...options, entities: [new typeorm.EntitySchema(ACCOUNT)] } as DataSourceOptions)
  }

  async function open(typeorm: Typeorm, setUp: SetUp, own: object = { replication: REPLICATION }) {
    const txm = rig.createManager()
    const make = (options: object) => create(typeorm, { ...options, ...own })
    const source = setUp === 'scopedDataSource' ? scopedDataSource(txm, make) : make(bareOptions(system, txm))
    return { txm, ...callsOf(await initialize(source)) }
  }

  const cases = Object.entries(VERSIONS).flatMap(([version, typeorm]) =>
    (['scopedDataSource', 'the bare module'] as const).map((setUp) => ({ version, typeorm, setUp })),
  )

  describe.for(cases)('$version through $setUp', ({ typeorm, setUp }) => {
    test("outside a scope a slave's reads go to the replica, and all else to the primary", async () => {
      const { source, accounts, find, build, onSlave, onRunner } = await open(typeorm, setUp)
      expect([await find(), await build(), await onSlave()]).toEqual([50, 50, 50])
      expect(await onRunner('master')).toBe(100)
      expect(await source.query('select balance from accounts where id = 1')).toEqual([{ balance: 100 }])
      expect(await source.transaction((own) => own.findOneBy('Account', { id: 1 }))).toEqual({ id: 1, balance: 100 })

      // If save() compared with the replica's row, it would find nothing to write.
      await accounts.save({ id: 1, balance: 50 })
      await accounts.increment({ id: 2 }, 'balance', 1)
      const refusal = await onRunner('slave', 'update accounts set balance = 0').catch((error) => error)
      expect(refusal.driverError).toBeInstanceOf(ReadOnlyError)
      expect(await rig.balances()).toEqual([50, 101])
    })

    test("a slave's own transaction runs on the replica", async () => {
      const runner = (await open(typeorm, setUp)).source.createQueryRunner('slave')
      await runner.startTransaction('REPEATABLE READ')
      const account = await runner.manager.findOneBy('Account', { id: 1 })
      await runner.commitTransaction()
      await runner.release()
      expect(account).toEqual({ id: 1, balance: 50 })
    })

    test('the primary serves reads with defaultMode master, with no slaves, and without replication', async () => {
      const byDefault = await open(typeorm, setUp, { replication: { ...REPLICATION, defaultMode: 'master' } })
      expect([await byDefault.find(), await byDefault.onSlave()]).toEqual([100, 50])
      for (const own of [{ replication: { master: {}, slaves: [] } }, {}]) {
        const { find, onSlave } = await open(typeorm, setUp, own)
        expect([await find(), await onSlave()]).toEqual([100, 100])
      }
    })

    test('a scope sees its own writes, also through a slave that connected before it, and loses no update', async () => {
      const { txm, source, accounts, find, onSlave } = await open(typeorm, setUp)
      const early = source.createQueryRunner('slave')
      await early.connect()
      const run = txm.run(async () => {
        await accounts.update(1, { balance: 7 })
        const [{ balance }] = await early.query('select balance from accounts where id = 1')
        expect([await find(), await onSlave(), balance]).toEqual([7, 7, 7])
        throw failure
      })
      await expect(run.finally(() => early.release())).rejects.toBe(failure)
      await expectNoLostUpdate(rig, txm, find, (balance) => accounts.update(1, { balance }))
    })

    test('a scope with the option replica takes master and slave along', async () => {
      const { txm, find, onSlave, onRunner } = await open(typeorm, setUp)
      await expectReplicaScopes(rig, txm, [find, onSlave, () => onRunner('master')])
    })
  })

  test.for(Object.keys(VERSIONS))('%s: data sources that share a module keep their own roles', async (version) => {
    const options = bareOptions(system, rig.createManager())
    const sources = [{}, { replication: REPLICATION }, {}, { replication: REPLICATION }].map((own) =>
      create(VERSIONS[version], { ...options, ...own }),
    )
    const readAll = () =>
      Promise.all(sources.map(callsOf).flatMap(({ find, onRunner }) => [find(), onRunner('master')]))
    await Promise.all(sources.map(initialize))
    expect(await readAll()).toEqual([100, 100, 50, 100, 100, 100, 50, 100])
    for (const source of sources) await source.destroy().then(() => source.initialize())
    expect(await readAll()).toEqual([100, 100, 50, 100, 100, 100, 50, 100])
  })

  test('a replica that is killed fails no read', async () => {
    const opened = await Promise.all(cases.map(({ typeorm, setUp }) => open(typeorm, setUp)))
    await expectToOutliveReplica(
      rig,
      opened.flatMap(({ find, onSlave }) => [find, onSlave]),
    )
  })
}

describe('on PostgreSQL', () => describeReplicas('postgresql'))
describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => describeReplicas('mysql'))

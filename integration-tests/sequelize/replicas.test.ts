import { scopedSequelize as fromMysql } from '@txscope/mysql'
import { scopedSequelize as fromPg } from '@txscope/pg'
import { scopedSequelize } from '@txscope/sequelize'
import { DataTypes, QueryTypes, Sequelize, type Options } from 'sequelize'
import { ReadOnlyError } from 'txscope'
import { describe, expect, onTestFinished, test } from 'vitest'
import { mariadb } from '#support/mariadb'
import {
  expectNoLostUpdate,
  expectReplicaScopes,
  expectToOutliveReplica,
  useReplicated,
} from '../drizzle/replicated.js'
import { failure } from '../orms/conformance/rig.js'
import type { Untyped } from './bank.js'

const REPLICATION = { write: {}, read: [{}, {}] }
const SELECT = 'select balance from accounts where id = 1'

function describeReplicas(system: 'postgresql' | 'mysql'): void {
  const rig = useReplicated(system)
  // A zone other than the pool's takes another path through the stand-in.
  const cases = [
    { from: '@txscope/sequelize', setUp: scopedSequelize, timezone: '+00:00' },
    { from: 'the driver', setUp: system === 'mysql' ? fromMysql : fromPg, timezone: '+05:30' },
  ]

  function open({ setUp, timezone }: (typeof cases)[number], own: Options = { replication: REPLICATION }) {
    const txm = rig.createManager()
    const sequelize = setUp(txm, (options) => new Sequelize({ logging: false, timezone, ...own, ...options }))
    onTestFinished(() => sequelize.close())
    const Account: Untyped = sequelize.define('account', { balance: DataTypes.INTEGER }, { timestamps: false })
    const select = async (sql: string, options = {}) =>
      Object.values(await sequelize.query(sql, { type: QueryTypes.SELECT, plain: true, ...options }))[0]
    const find = async (options = {}) => (await Account.findByPk(1, options)).balance
    return { txm, sequelize, Account, select, find }
  }

  describe.for(cases)('scopedSequelize of $from', (each) => {
    test('outside a scope reads go to the replica, and useMaster and all else to the primary', async () => {
      const { sequelize, Account, select, find } = open(each)
      expect([await find(), await select(SELECT), await Account.max('balance')]).toEqual([50, 50, 50])
      expect([await find({ useMaster: true }), await select(SELECT, { useMaster: true })]).toEqual([100, 100])
      expect((await sequelize.query(SELECT))[0]).toEqual([{ balance: 100 }])
      expect(await sequelize.transaction((transaction) => find({ transaction }))).toBe(100)
      expect(await sequelize.transaction({ readOnly: true }, (transaction) => find({ transaction }))).toBe(50)

      await Account.increment('balance', { where: { id: 2 } })
      const refusal = await select('update accounts set balance = 0').catch((error) => error)
      expect(refusal.parent).toBeInstanceOf(ReadOnlyError)
      expect(await rig.balances()).toEqual([100, 101])
    })

    test("a read on the replica is in Sequelize's time zone", async () => {
      const hour = system === 'mysql' ? 'hour(from_unixtime(0))' : 'extract(hour from to_timestamp(0))'
      const sum = await open(each).select(`select balance + ${hour} from accounts where id = 1`)
      expect(Number(sum)).toBe(50 + Number.parseInt(each.timezone))
    })

    test('without replication the primary serves every read', async () => {
      const { sequelize, find } = open(each, {})
      expect(await find()).toBe(100)
      expect(await sequelize.transaction({ readOnly: true }, (transaction) => find({ transaction }))).toBe(100)
    })

    test('a scope sees its own writes, and loses no update', async () => {
      const { txm, sequelize, Account, select, find } = open(each)
      const write = (balance: number) => Account.update({ balance }, { where: { id: 1 } })
      const run = txm.run(async () => {
        await write(7)
        const inOwn = await sequelize.transaction({ readOnly: true }, (transaction) => find({ transaction }))
        expect([await find(), await select(SELECT), inOwn]).toEqual([7, 7, 7])
        throw failure
      })
      await expect(run).rejects.toBe(failure)
      await expectNoLostUpdate(rig, txm, find, write)
    })

    test('a scope with the option replica takes every read along, even one with useMaster', async () => {
      const { txm, find } = open(each)
      await expectReplicaScopes(rig, txm, [find, () => find({ useMaster: true })])
    })
  })

  test('a replica that is killed fails no read', async () => {
    const reads = cases.map((each) => open(each)).flatMap(({ find, select }) => [find, () => select(SELECT)])
    await expectToOutliveReplica(rig, reads)
  })
}

describe('on PostgreSQL', () => describeReplicas('postgresql'))
describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => describeReplicas('mysql'))

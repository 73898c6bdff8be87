import { claim, deleteVersioned, modifyVersioned, rowLock, scopedDrizzle } from '@txscope/drizzle'
import { InvalidOptionsError, ReadOnlyError, UnsupportedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { errorOf, failure } from '../orms/conformance/rig.js'
import { expectNoLostUpdate, expectReplicaScopes, expectToOutliveReplica, useReplicated } from './replicated.js'
import { tablesOf, type Site } from './site.js'

/** `withReplicas`, on a primary and a replica of the tests' own. `site` only supplies Drizzle and its tables. */
export function describeReplicas(site: Site): void {
  const rig = useReplicated(site.system)
  const { accounts } = tablesOf(site)
  const { isLegacy, orm, mysql2, nodePostgres } = site.version
  const { withReplicas } = site.core
  const config = isLegacy ? { schema: { accounts } } : { relations: orm.defineRelations({ accounts }) }
  const isFirst = orm.eq(accounts.id, 1)

  /** Drizzle 0.45 sends reads to a replica by itself, and 1.0 when it is asked to. */
  const reader = (db) => (isLegacy ? db : db.$replica)
  const select = async (db) => (await db.select().from(accounts).where(isFirst))[0].balance
  const find = async (db) => (await db.query.accounts.findFirst({ where: isLegacy ? isFirst : { id: 1 } })).balance
  const write = (db, balance) => db.update(accounts).set({ balance }).where(isFirst)

  const setUps = {
    bare: (txm, options) => withReplicas(site.drizzle(txm.pool, options), [site.drizzle(txm.readPool, options)]),
    inside: (txm, options) =>
      scopedDrizzle(txm, (client) =>
        withReplicas(site.drizzle(client, options), [site.drizzle(txm.readPool, options)]),
      ),
    around: (txm, options) =>
      withReplicas(
        scopedDrizzle(txm, (client) => site.drizzle(client, options)),
        [scopedDrizzle(txm, () => site.drizzle(txm.readPool, options))],
      ),
  }

  function open(form: string, options = {}) {
    const txm = rig.createManager()
    return { txm, db: setUps[form](txm, { ...config, ...options }) }
  }

  describe.each(Object.keys(setUps))('%s', (form) => {
    test('outside a scope the replica reads, and the primary writes and runs transactions', async () => {
      const { db } = open(form)
      await write(db, 110)
      expect([await select(reader(db)), await find(reader(db))]).toEqual([50, 50])
      expect([await select(db.$primary), await find(db.$primary), await db.transaction(select)]).toEqual([
        110, 110, 110,
      ])
      const error = await errorOf(write(db.$replicas[0], 0))
      expect(error.cause).toBeInstanceOf(ReadOnlyError)
    })

    test.for([select, find])('a read and then a write lose no update (%#)', async (read) => {
      const { txm, db } = open(form)
      const set = (balance) => write(db, balance)
      await expectNoLostUpdate(rig, txm, () => read(reader(db)), set)
    })

    test('a scope on a replica takes the reads of both databases', async () => {
      const { txm, db } = open(form)
      const reads = [() => select(reader(db)), () => find(reader(db)), () => select(db.$primary)]
      await expectReplicaScopes(rig, txm, [...reads, () => db.transaction(select)])
    })

    if (form === 'bare') return

    test("a transaction of the replica's database is on the replica, and in a scope it fails alone", async () => {
      const { txm, db } = open(form)
      const [replica] = db.$replicas
      expect(await replica.transaction(select)).toBe(50)
      await txm.run(async () => {
        const undone = replica.transaction(async () => {
          await write(db, 0)
          txm.afterCommit(() => write(db, 1))
          throw failure
        })
        expect(await errorOf(undone)).toBe(failure)
        await write(db, (await select(replica)) + 5)
      })
      expect(await rig.balances()).toEqual([105, 100])
    })

    test('the helpers work on the primary, whichever database they are given', async () => {
      const { txm, db } = open(form)
      for (const given of [db, db.$primary, db.$replicas[0]]) {
        await txm.run({ locks: [rowLock(given, accounts, [2])] }, async (tx) => {
          expect(tx.locked).toEqual([[{ id: 2, balance: 100 }]])
          expect(await claim(given, { table: accounts, where: { id: 2 }, limit: 1 })).toEqual(tx.locked[0])
        })
        await modifyVersioned(given, { table: accounts, where: { id: 1 }, column: 'balance' }, () => ({}))
      }
      await deleteVersioned(db, { table: accounts, where: { id: 2 }, column: 'balance', version: 100 })
      expect(await rig.balances()).toEqual([103])
    })

    test.runIf(isLegacy)("the replica's result cache neither serves a scope nor keeps what it has read", async () => {
      const entries = new Map()
      const cache = {
        strategy: () => 'all',
        get: async (key) => entries.get(key),
        put: async (key, rows) => void entries.set(key, rows),
        onMutate: async () => entries.clear(),
      }
      const { txm, db } = open(form, { cache })
      expect([await select(db), entries.size]).toEqual([50, 1])
      await txm.run(async (tx) => {
        await write(db, (await select(db)) + 1)
        expect([await select(db), entries.size]).toEqual([101, 0])
        tx.setRollbackOnly()
      })
      expect(await select(db)).toBe(50)
    })
  })

  test('the pools can be given to drizzle() as they are', async () => {
    const txm = rig.createManager()
    const { drizzle } = site.system === 'mysql' ? mysql2 : nodePostgres
    const db = withReplicas(drizzle(txm.pool), [drizzle(txm.readPool)])
    // Before any query, because a pool of Drizzle's own would connect to whatever the environment names.
    expect(db.$primary.$client).toBe(txm.pool)
    expect(db.$replicas[0].$client).toBe(txm.readPool)
    expect([await select(reader(db)), await txm.run(() => select(reader(db)))]).toEqual([50, 100])
  })

  test('a bare replica beside a primary from scopedDrizzle stays in the scope', async () => {
    const txm = rig.createManager()
    const db = withReplicas(scopedDrizzle(txm, site.drizzle), [site.drizzle(txm.readPool)])
    expect([await select(reader(db)), await txm.run(() => select(reader(db)))]).toEqual([50, 100])
    expect(await txm.run((tx) => tx.lock(rowLock(db, accounts, [1])))).toEqual([[{ id: 1, balance: 100 }]])
  })

  test("a replica on its own pool or another manager's is refused, and so is a primary on the read pool", () => {
    const txm = rig.createManager()
    const on = (primary, replica) => () =>
      scopedDrizzle(txm, () =>
        withReplicas(
          site.drizzle(primary),
          [txm.readPool, replica].map((pool) => site.drizzle(pool)),
        ),
      )
    for (const pool of [rig.pool(rig.replica.server), rig.createManager().readPool]) {
      expect(on(txm.pool, pool)).toThrow(UnsupportedError)
      expect(on(txm.pool, pool)).toThrow('txm.readPool')
    }
    expect(on(txm.readPool, txm.pool)).toThrow(InvalidOptionsError)
  })

  test('a replica that is killed fails no read', async () => {
    const dbs = Object.keys(setUps).map((form) => open(form).db)
    await expectToOutliveReplica(
      rig,
      dbs.flatMap((db) => [() => select(reader(db)), () => find(reader(db))]),
    )
  })
}

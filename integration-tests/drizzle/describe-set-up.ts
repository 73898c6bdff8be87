import { rowLock, scopedDrizzle, updateVersioned } from '@txscope/drizzle'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { errorOf, failure } from '../orms/conformance/rig.js'
import { open, tablesOf, tablesSql, type Site } from './site.js'

export function describeSetUp(site: Site): void {
  const { accounts, notes } = tablesOf(site)
  const { version, system } = site
  const noteIds = () => site.column('select id from notes order by id')
  beforeEach(async () => void (await site.exec(tablesSql)))

  test.runIf(system !== 'sqlite')('a bare drizzle(txm.pool) joins the scope', async () => {
    const txm = site.createManager(1)
    const db = (system === 'mysql' ? version.mysql2 : version.nodePostgres).drizzle(txm.pool)
    // Before any query, because a pool of Drizzle's own would connect to whatever the environment names.
    expect(db.$client).toBe(txm.pool)
    await txm.run(async (tx) => {
      await db.insert(notes).values({ id: 1, accountId: 1 })
      await db.transaction((own) => own.insert(notes).values({ id: 2, accountId: 1 }))
      tx.setRollbackOnly()
    })
    await txm.run(async () => void (await db.insert(notes).values({ id: 3, accountId: 1 })))
    expect(await noteIds()).toEqual([3])
  })

  test('a database that would connect past the scope is refused, and so is such a replica', () => {
    const txm = site.createManager()
    expect(() => scopedDrizzle(txm, () => site.plain())).toThrow(InvalidOptionsError)
    const withReplica = (client) => site.core.withReplicas(site.drizzle(client), [site.plain()])
    expect(() => scopedDrizzle(txm, withReplica)).toThrow(UnsupportedError)
    expect(() => rowLock(site.plain(), accounts, [1])).toThrow(InvalidOptionsError)
  })

  test('a database in place of a function, a function without a result and an unknown version are refused', () => {
    const txm = site.createManager()
    expect(() => scopedDrizzle(txm, site.plain())).toThrow(InvalidOptionsError)
    expect(() => scopedDrizzle(txm, () => undefined!)).toThrow(InvalidOptionsError)
    const unknown = (client) => Object.assign(site.drizzle(client), { session: {} })
    expect(() => scopedDrizzle(txm, unknown)).toThrow(UnsupportedError)
  })

  test("Drizzle's logger and naming options hold for queries and helpers", async () => {
    const logged: string[] = []
    const logger = { logQuery: (text: string) => logged.push(text) }
    const { txm, db } = open(site, { logger, casing: 'snake_case' })
    const table = version.isLegacy ? site.table : site.core.snakeCase.table
    const cased = table('notes', { id: site.integer().primaryKey(), accountId: site.integer() })
    await db.insert(cased).values({ id: 1, accountId: 2 })
    const locked = await txm.run((tx) => tx.lock(rowLock(db, cased, [2], { key: 'accountId' })))
    expect(locked).toEqual([[{ id: 1, accountId: 2 }]])
    expect(logged).toEqual([expect.stringContaining('account_id')])
  })

  test.runIf(version.isLegacy)('the result cache neither serves a scope nor keeps what a scope has read', async () => {
    const entries = new Map()
    const cache = {
      strategy: () => 'all',
      get: async (key) => entries.get(key),
      put: async (key, rows) => void entries.set(key, rows),
      onMutate: async () => entries.clear(),
    }
    const { txm, db } = open(site, { cache })
    const count = async (on = db) => (await on.select().from(notes)).length
    await errorOf(
      txm.run(async () => {
        await db.insert(notes).values({ id: 1, accountId: 1 })
        expect([await count(), await db.transaction(count)]).toEqual([1, 1])
        throw failure
      }),
    )
    expect(await count()).toBe(0)
    const stale = [...entries]
    expect(stale).toHaveLength(1)

    await txm.run(async () => {
      await db.insert(notes).values({ id: 1, accountId: 1 })
      // As a reader outside the scope would.
      for (const [key, rows] of stale) entries.set(key, rows)
      expect(await count()).toBe(1)
    })
    expect(await count()).toBe(1)

    await updateVersioned(db, { table: notes, where: { id: 1 }, column: 'accountId', version: 1, set: {} })
    expect(await db.select().from(notes)).toEqual([{ id: 1, accountId: 2 }])
  })
}

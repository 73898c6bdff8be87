import { expect, test } from 'vitest'
import { barrier } from '#support/latch'
import type { Entries, Orm } from './client.js'
import { errorOf, type Rig } from './rig.js'

type Work = (entries: Entries) => Promise<unknown>

/** The ways in which a conflict can travel to the scope, or fail to. */
const routes: Record<string, (orm: Orm, work: Work) => Promise<unknown>> = {
  'is thrown': (orm, work) => work(orm),
  'is swallowed': (orm, work) => work(orm).catch(() => {}),
  "comes from the ORM's own transaction": (orm, work) => orm.transaction(work),
  "is swallowed around the ORM's own transaction": (orm, work) => orm.transaction(work).catch(() => {}),
}

export function retryCases<Pool>(rig: Rig<Pool>): void {
  const { snapshot, database } = rig.target
  const rivalWrites = () => database.query('update entries set amount = amount + 100 where id = 1')

  for (const [how, route] of Object.entries(routes)) {
    test.runIf(snapshot)(`a serialization failure that ${how} runs the whole function again`, async () => {
      const { txm, orm } = await rig.open()
      await rig.seed(10)
      const read: unknown[] = []
      await txm.run(snapshot!, async (tx) => {
        read.push(await orm.read(1))
        await orm.insert(2, tx.attempt)
        if (tx.attempt === 1) await rivalWrites()
        await route(orm, async (entries) => entries.add(1, 1))
      })
      expect(read).toEqual([10, 110])
      expect(await rig.amounts()).toEqual([111, 2])
    })

    test(`a deadlock that ${how} runs its victim again`, async () => {
      const { txm, orm } = await rig.open(2)
      await rig.seed(100, 100)
      const eachHoldsOne = barrier(2)
      const transfer = (from: number, to: number, amount: number) =>
        txm.run(async (tx) => {
          await orm.add(from, -amount)
          await eachHoldsOne()
          await route(orm, async (entries) => entries.add(to, amount))
          return tx.attempt
        })
      const attempts = await Promise.all([transfer(1, 2, 10), transfer(2, 1, 1)])
      expect(Math.max(...attempts)).toBeGreaterThan(1)
      expect(await rig.amounts()).toEqual([91, 109])
    })
  }

  test.runIf(snapshot)("with retry off, the ORM's error comes out and classifies as 'serialization'", async () => {
    const { txm, orm } = await rig.open()
    await rig.seed(10)
    const run = txm.run({ ...snapshot, retry: false }, async () => {
      await orm.read(1)
      await rivalWrites()
      await orm.add(1, 1)
    })
    expect(txm.classify(await errorOf(run))).toBe('serialization')
    expect(await rig.amounts()).toEqual([110])
  })

  test("with retry off, the ORM's error comes out and classifies as 'deadlock'", async () => {
    const { txm, orm } = await rig.open(2)
    await rig.seed(0, 0)
    const eachHoldsOne = barrier(2)
    const addToBoth = (first: number, second: number) =>
      txm.run({ retry: false }, async () => {
        await orm.add(first, 1)
        await eachHoldsOne()
        await orm.add(second, 1)
      })
    const outcomes = await Promise.allSettled([addToBoth(1, 2), addToBoth(2, 1)])
    const errors = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []))
    expect(errors.map(txm.classify)).toEqual(['deadlock'])
    expect(await rig.amounts()).toEqual([1, 1])
  })
}

import { RollbackOnlyError, rowLock } from 'txscope'
import { expect, test } from 'vitest'
import type { Orm } from './client.js'
import { errorOf, type Rig } from './rig.js'

const mistakes: Record<string, (orm: Orm) => PromiseLike<unknown>> = {
  'unique-violation': (orm) => orm.insert(1, 1),
  'foreign-key-violation': (orm) => orm.insert(2, 1, 404),
  'check-violation': (orm) => orm.add(1, -11),
  other: (orm) => orm.raw('select amount from missing_table'),
}

export function errorCases<Pool>(rig: Rig<Pool>): void {
  const { errorAbortsTransaction } = rig.target

  test.for(Object.entries(mistakes))("classify sees '%s', in a scope and outside", async ([kind, mistake]) => {
    const { txm, orm } = await rig.open()
    await rig.seed(10)
    expect(txm.classify(await errorOf(txm.run(() => mistake(orm))))).toBe(kind)
    expect(txm.classify(await errorOf(mistake(orm)))).toBe(kind)
    expect(await rig.amounts()).toEqual([10])
  })

  test("classify sees 'read-only'", async () => {
    const { txm, orm } = await rig.open()
    expect(txm.classify(await errorOf(txm.run({ readOnly: true }, () => orm.insert(1, 1))))).toBe('read-only')
  })

  test("classify sees 'lock-unavailable' in the error of raw SQL", async () => {
    const { txm, orm } = await rig.open(2)
    await rig.seed(10)
    const error = await txm.run({ locks: [rowLock('entries', [1])] }, () =>
      errorOf(txm.detach(() => orm.raw('select id from entries for update nowait'))),
    )
    expect(txm.classify(error)).toBe('lock-unavailable')
  })

  test("the ORM's error comes out of run as the same object", async () => {
    const { txm, orm } = await rig.open()
    await rig.seed(10)
    let thrown: unknown
    const run = txm.run(async () => {
      throw (thrown = await errorOf(orm.insert(1, 1)))
    })
    expect(await errorOf(run)).toBe(thrown)
  })

  async function swallowDuplicate() {
    const { txm, orm } = await rig.open()
    const run = txm.run(async () => {
      await orm.insert(1, 1)
      await errorOf(orm.insert(1, 1))
    })
    return { txm, run }
  }

  if (errorAbortsTransaction) {
    test('a swallowed error is a RollbackOnlyError with that cause, never success', async () => {
      const { txm, run } = await swallowDuplicate()
      const error = await errorOf(run)
      expect(error).toBeInstanceOf(RollbackOnlyError)
      expect(txm.classify((error as Error).cause)).toBe('unique-violation')
      expect(await rig.ids()).toEqual([])
    })

    test('an error swallowed inside its own transaction fails that transaction, and not the scope', async () => {
      const { txm, orm } = await rig.open()
      await txm.run({ timeoutMs: 20_000 }, async () => {
        await orm.insert(1, 1)
        const doomed = orm.transaction(async (own) => {
          await own.insert(2, 2)
          await errorOf(own.insert(1, 1))
        })
        expect(txm.classify(await errorOf(doomed))).toBe('unique-violation')
        await orm.insert(3, 3)
      })
      expect(await rig.ids()).toEqual([1, 3])
    })
  } else {
    test('a swallowed error loses its own statement, and the rest commits', async () => {
      const { run } = await swallowDuplicate()
      await run
      expect(await rig.ids()).toEqual([1])
    })
  }
}

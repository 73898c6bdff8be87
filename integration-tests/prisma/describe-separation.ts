import { PropagationError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { add, errorOf, failure, useClient } from './use-client.js'

/** What holds where two transactions can be open at once. */
export function describeSeparation(target) {
  describe('scopes side by side', () => {
    const rig = useClient(target)
    const byId = (id) => ({ where: { id } })
    const passing = { query: { $allOperations: async ({ args, query }) => query(args) } }

    /** Each gives a function that reads one account's balance. */
    const readers = {
      findUnique: (prisma) => async (id) => (await prisma.account.findUnique(byId(id))).balance,
      findUniqueOrThrow: (prisma) => async (id) => (await prisma.account.findUniqueOrThrow(byId(id))).balance,
      'a fluent relation call': (prisma) => async (id) => (await prisma.posting.findUnique(byId(id)).account()).balance,
      'a method that was captured once': (prisma) => {
        const { findUnique } = prisma.account
        return async (id) => (await findUnique(byId(id))).balance
      },
      'a client with two query extensions': (prisma) => readers.findUnique(prisma.$extends(passing).$extends(passing)),
      'the parent of an extended client': (prisma) => readers.findUnique(prisma.$extends(passing).$parent),
      'a model extension': (prisma) => {
        const model = { account: { balanceOf: readers.findUnique(prisma) } }
        return prisma.$extends({ model }).account.balanceOf
      },
      'an array $transaction': (prisma) => async (id) =>
        (await prisma.$transaction([prisma.account.findUnique(byId(id)), prisma.account.count()]))[0].balance,
      'an array $transaction of one': (prisma) => async (id) =>
        (await prisma.$transaction([prisma.account.findUnique(byId(id))]))[0].balance,
      'an interactive $transaction': (prisma) => (id) => prisma.$transaction((own) => readers.findUnique(own)(id)),
      'a client that has not started': () => readers.findUnique(rig.open()),
    }

    test.for(Object.keys(readers))('with %s, reads of one tick each see their own transaction', async (name) => {
      const { txm, prisma } = rig
      await target.database.query('insert into postings values (1, 1, 1), (2, 2, 1)')
      const read = readers[name](prisma)
      // Whoever arrives last goes on last, so this puts a scope first in one round, and the outsider in the other.
      for (const outsiderIsFirst of [true, false]) {
        const [written, finished, together] = [barrier(3), barrier(3), barrier(3)]
        const readBoth = async () => {
          await together()
          const balances = await Promise.all([read(1), read(2)])
          await finished()
          return balances
        }
        const inScope = (id) =>
          txm.run(async (tx) => {
            await tx.query(`update accounts set balance = ${id} where id = ${id}`)
            tx.setRollbackOnly()
            await written()
            return readBoth()
          })
        const outside = outsiderIsFirst ? (void written(), readBoth()) : written().then().then().then(readBoth)
        expect(await Promise.all([inScope(1), inScope(2), outside])).toEqual([
          [1, 100],
          [100, 2],
          [100, 100],
        ])
      }
    })

    test('the lookups of one scope are still merged into one statement', async () => {
      const prisma = rig.open({ log: [{ level: 'query', emit: 'event' }] })
      const statements = []
      prisma.$on('query', ({ query }) => statements.push(query))
      const found = await rig.txm.run(() => Promise.all([1, 2].map((id) => prisma.account.findUnique(byId(id)))))
      expect(found.map(({ id }) => id)).toEqual([1, 2])
      expect(statements).toHaveLength(1)
    })

    test.for(['requires-new', 'not-supported'])(
      "a promise that was made in a scope stays in it when it is awaited under '%s'",
      async (propagation) => {
        const { txm, prisma } = rig
        const outer = txm.run(async () => {
          const lazy = add(prisma, 1, 5)
          await txm.run({ propagation }, () => Promise.all([lazy, add(prisma, 2, 5)]))
          throw failure
        })
        await expect(outer).rejects.toBe(failure)
        expect(await rig.balances()).toEqual([100, 105])
      },
    )

    test('an array $transaction with calls from two scopes is refused whole', async () => {
      const { txm, prisma } = rig
      const error = await txm.run(() => {
        const outers = add(prisma, 1, 5)
        return txm.run({ propagation: 'requires-new' }, () => errorOf(prisma.$transaction([add(prisma, 2, 5), outers])))
      })
      expect(error).toBeInstanceOf(PropagationError)
      expect(await rig.balances()).toEqual([100, 100])
    })

    test('a query extension may give each call a scope, but that does not split an array $transaction', async () => {
      const prisma = rig.prisma.$extends({
        query: { $allOperations: ({ args, query }) => rig.txm.run(() => query(args)) },
      })
      await add(prisma, 1, 1)
      expect(await errorOf(prisma.$transaction([add(prisma, 1, 5), add(prisma, 2, 5)]))).toBeInstanceOf(
        PropagationError,
      )
      expect(await rig.balances()).toEqual([101, 100])
    })

    test('stronger isolation than the scope has is a PropagationError from both forms of $transaction', async () => {
      const { txm, prisma } = rig
      const stronger = { isolationLevel: 'Serializable' }
      await txm.run({ isolation: 'read committed' }, async () => {
        const array = prisma.$transaction([add(prisma, 1, 5), add(prisma, 2, 5)], stronger)
        expect(await errorOf(array)).toBeInstanceOf(PropagationError)
        expect(await errorOf(prisma.$transaction([add(prisma, 1, 5)], stronger))).toBeInstanceOf(PropagationError)
        expect(await errorOf(prisma.$transaction((own) => add(own, 1, 5), stronger))).toBeInstanceOf(PropagationError)
        await add(prisma, 2, 1)
      })
      expect(await rig.balances()).toEqual([100, 101])
    })

    /** Runs `first` and then a write that loses a version conflict once, which makes the scope retry. */
    async function withConflict(first) {
      await target.database.query(`insert into samples (id) values (1)`)
      return rig.txm.run({ isolation: 'read committed' }, async (tx) => {
        await first()
        await tx.modifyVersioned({ table: 'samples', where: { id: 1 } }, async () => {
          if (tx.attempt === 1) await target.database.query('update samples set version = 2')
          return { text: 'changed' }
        })
      })
    }

    test('a scope that awaited a promise from outside does not retry, since that promise would not run again', async () => {
      const lazy = add(rig.prisma, 1, 5)
      expect(rig.txm.classify(await errorOf(withConflict(() => lazy)))).toBe('version-conflict')
      expect(await rig.balances()).toEqual([100, 100])
    })

    test('promises from outside in an array $transaction run again when the scope retries', async () => {
      const listed = [add(rig.prisma, 1, 5), add(rig.prisma, 2, 5)]
      await withConflict(() => rig.prisma.$transaction(listed))
      expect(await rig.balances()).toEqual([105, 105])
    })
  })
}

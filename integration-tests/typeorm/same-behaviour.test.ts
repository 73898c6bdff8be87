import type { EntityManager } from 'typeorm'
import { test } from 'vitest'
import { expectSameBehaviour, type Subject } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { describeError, perform, programs, SHOW, shown, subscriberOf, type Place, type Program } from './programs.js'
import { resetShop, useShop, type Account } from './shop.js'
import { describeTargets } from './targets.js'

type Bodies = Parameters<Place['transactions']>[0]

await describeTargets((target) => {
  const { system, database } = target
  const open = useShop(target)

  /** PostgreSQL refuses TypeORM's RELEASE after a failed statement, and a scope says so with an error of its own. */
  function describeInner(error: unknown): unknown {
    const { code } = describeError(error) as { code?: string }
    return code === '25P02' || code === 'TXSCOPE_ROLLBACK_ONLY' ? 'aborted' : describeError(error)
  }

  /** What a scope promises for transactions side by side: they take turns, and the root client's end their settings. */
  async function inTurn(manager: EntityManager, bodies: Bodies, isRoot: boolean): Promise<unknown[]> {
    const results: unknown[] = []
    for (const body of bodies) {
      const [before] = system === 'postgresql' ? await manager.query(SHOW) : []
      results.push(await manager.transaction(body).catch(describeInner))
      if (before && isRoot) await manager.query(`select set_config('app.tenant', $1, true)`, [before.tenant])
    }
    return results
  }

  test.for(['with', 'without'])('random programs %s a subscriber behave as in its own transaction', async (kind) => {
    const [plain, scoped] = [await open({ plain: true }), await open()]

    const play: Subject<Program>['play'] = async (program, mode, trace, inScope) => {
      const { source, accounts } = mode === 'own' ? plain : scoped
      source.subscribers.length = 0
      const outside = [...(await accounts.find({ order: { id: 'asc' } })), { name: 'Gus', balance: 1 } as Account]
      if (kind === 'with') source.subscribers.push(subscriberOf(trace))

      // The root client is never under the local settings of a transaction.
      const mayUseRoot = !JSON.stringify(program).includes('"setting"')
      const placeOf = (own: EntityManager, current: Program): Place => {
        const usesRoot = current === program || (mayUseRoot && current.usesRoot)
        const manager = usesRoot && mode !== 'own' ? source.manager : own
        const transactions: Place['transactions'] = async (bodies) => {
          if (mode === 'own') return inTurn(manager, bodies, usesRoot)
          // The same statement as in `inTurn`, which fails if an earlier one has.
          if (system === 'postgresql') await manager.query(SHOW)
          const results = await Promise.allSettled(bodies.map((body) => manager.transaction(body)))
          return results.map((result) => (result.status === 'rejected' ? describeInner(result.reason) : result.value))
        }
        return { manager, outside, trace, system, transactions, describeError }
      }
      const body = async (manager: EntityManager): Promise<void> => {
        // A scope tells the subscribers of itself at TypeORM's first statement in it.
        await manager.query('select 1')
        await perform(program, manager, placeOf)
      }
      await (mode === 'own' ? source.transaction(body) : inScope(() => body(source.manager)))
      return outside.map(shown)
    }

    const stored = async () => [
      await database.query('select name, balance, note, row_version from accounts order by name'),
      await database.query(`
        select item, name, deleted_at is null as is_live
        from orders left join accounts on accounts.id = account_id order by 1, 2, 3`),
    ]
    const subject = { txm: scoped.txm, reset: () => resetShop(target), stored, play, describeError }
    await expectSameBehaviour(subject, programs(), { runs: 12, allowed })
  })
})

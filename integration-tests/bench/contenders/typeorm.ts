import { DataSource, EntitySchema, In, type EntityManager } from 'typeorm'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export const Accounts = new EntitySchema<Account>({
  name: 'Account',
  tableName: 'accounts',
  columns: { id: { type: 'int', primary: true }, balance: { type: 'int' } },
})

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const extra = { idleTimeoutMillis: 0 }
  const dataSource = new DataSource({ type: 'postgres', url, poolSize: POOL_SIZE, extra, entities: [Accounts] })
  const ready = dataSource.initialize()
  const locking = locks ? ({ order: { id: 'asc' }, lock: { mode: 'for_no_key_update' } } as const) : {}
  // TypeORM sends a level in a statement of its own, so the default is not asked for.
  const transact = (work: (manager: EntityManager) => Promise<void>): Promise<void> =>
    isolation === 'serializable' ? dataSource.transaction('SERIALIZABLE', work) : dataSource.transaction(work)
  return {
    async transfer(from, to, amount) {
      await ready
      return withRetries(onRetry, () =>
        transact(async (manager) => {
          const rows = await manager.find(Accounts, { where: { id: In([from, to]) }, ...locking })
          const [source, target] = balancesOf(rows, from)
          await manager.update(Accounts, from, { balance: source - amount })
          await manager.update(Accounts, to, { balance: target + amount })
        }),
      )
    },
    close: () => ready.then(() => dataSource.destroy()),
  }
}

import { rowLock, scopedDataSource } from '@txscope/typeorm'
import { DataSource } from 'typeorm'
import type { Contender, Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { Accounts } from './typeorm.js'
import { writeBoth } from './write-both.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const dataSource = scopedDataSource(txm, (options) => new DataSource({ ...options, entities: [Accounts] }))
  const ready = dataSource.initialize()
  const accounts = dataSource.getRepository(Accounts)
  return {
    async transfer(from, to, amount) {
      await ready
      const lock = rowLock(accounts, [from, to], { required: true })
      return txm.run({ name: 'transfer', isolation, locks: [lock] }, async (tx) => {
        const [[source, target]] = tx.locked
        await writeBoth(
          setup,
          () => accounts.update(from, { balance: source.balance - amount }),
          () => accounts.update(to, { balance: target.balance + amount }),
        )
      })
    },
    close: () => ready.then(() => dataSource.destroy()).then(close),
  }
}

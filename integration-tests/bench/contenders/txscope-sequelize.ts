import { rowLock, scopedSequelize } from '@txscope/sequelize'
import { Sequelize } from 'sequelize'
import { balancesOf, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { defineAccounts } from './sequelize.js'
import { writeBoth } from './write-both.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
  const accounts = defineAccounts(sequelize)
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock(accounts, [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await writeBoth(
          setup,
          () => accounts.update({ balance: source - amount }, { where: { id: from } }),
          () => accounts.update({ balance: target + amount }, { where: { id: to } }),
        )
      }),
    async close() {
      await sequelize.close()
      await close()
    },
  }
}

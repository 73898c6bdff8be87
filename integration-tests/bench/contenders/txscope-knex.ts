import { scopedKnex } from '@txscope/knex'
import knex from 'knex'
import { rowLock } from 'txscope'
import { balancesOf, type Account, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { writeBoth } from './write-both.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const db = scopedKnex(txm, (options) => knex(options))
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock<Account>('accounts', [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await writeBoth(
          setup,
          () =>
            db('accounts')
              .where({ id: from })
              .update({ balance: source - amount }),
          () =>
            db('accounts')
              .where({ id: to })
              .update({ balance: target + amount }),
        )
      }),
    close,
  }
}

import { rowLock, scopedKysely } from '@txscope/kysely'
import { Kysely } from 'kysely'
import { balancesOf, type Account, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { writeBoth } from './write-both.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const db = scopedKysely(txm, (dialect) => new Kysely<{ accounts: Account }>({ dialect }))
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock(db, 'accounts', [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await writeBoth(
          setup,
          () =>
            db
              .updateTable('accounts')
              .set({ balance: source - amount })
              .where('id', '=', from)
              .execute(),
          () =>
            db
              .updateTable('accounts')
              .set({ balance: target + amount })
              .where('id', '=', to)
              .execute(),
        )
      }),
    close,
  }
}

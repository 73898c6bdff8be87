import { rowLock, scopedDrizzle } from '@txscope/drizzle'
import { eq } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { balancesOf, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { writeBoth } from './write-both.js'

const accounts = pgTable('accounts', { id: integer().primaryKey(), balance: integer().notNull() })

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const db = scopedDrizzle(txm, (client) => drizzle({ client }))
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock(db, accounts, [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await writeBoth(
          setup,
          () =>
            db
              .update(accounts)
              .set({ balance: source - amount })
              .where(eq(accounts.id, from)),
          () =>
            db
              .update(accounts)
              .set({ balance: target + amount })
              .where(eq(accounts.id, to)),
        )
      }),
    close,
  }
}

import { rowLock, scopedPrisma } from '@txscope/prisma'
import { PrismaClient } from '#prisma/postgres'
import { balancesOf, type Contender, type Setup } from './contender.js'
import { openManager } from './open-manager.js'
import { writeBoth } from './write-both.js'

export function open(setup: Setup): Contender {
  const { txm, close } = openManager(setup)
  const { isolation } = setup
  const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
  return {
    transfer: (from, to, amount) =>
      txm.run({ name: 'transfer', isolation, locks: [rowLock(prisma.account, [from, to])] }, async (tx) => {
        const [source, target] = balancesOf(tx.locked[0], from)
        await writeBoth(
          setup,
          () => prisma.account.update({ where: { id: from }, data: { balance: source - amount } }),
          () => prisma.account.update({ where: { id: to }, data: { balance: target + amount } }),
        )
      }),
    close,
  }
}

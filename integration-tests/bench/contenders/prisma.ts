import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '#prisma/postgres'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const adapter = new PrismaPg({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const prisma = new PrismaClient({ adapter })
  const options = {
    // Prisma sends a level in a statement of its own, so the default is not asked for.
    ...(isolation === 'serializable' && { isolationLevel: 'Serializable' as const }),
    // Its own limits of 2 s and 5 s would make it give up where the others wait.
    maxWait: 120_000,
    timeout: 120_000,
  }
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        prisma.$transaction(async (tx) => {
          const rows = locks
            ? await tx.$queryRaw<
                Account[]
              >`select * from accounts where id in (${from}, ${to}) order by id for no key update`
            : await tx.account.findMany({ where: { id: { in: [from, to] } } })
          const [source, target] = balancesOf(rows, from)
          await tx.account.update({ where: { id: from }, data: { balance: source - amount } })
          await tx.account.update({ where: { id: to }, data: { balance: target + amount } })
        }, options),
      ),
    close: () => prisma.$disconnect(),
  }
}

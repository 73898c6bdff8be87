import { PrismaClient } from '#prisma/postgres'
import { latch } from '#support/latch'
import { getTransactionManagerToken, Transactional } from '@txscope/nestjs'
import { scopedPrisma } from '@txscope/prisma'
import { scopedDataSource } from '@txscope/typeorm'
import { Column, DataSource, Entity, PrimaryColumn, VersionColumn } from 'typeorm'
import { VersionConflictError } from 'txscope'
import { describe, expect, test } from 'vitest'

export function describeOrms(rig) {
  const { Inject, Injectable } = rig.nest.common
  const { InjectRepository, TypeOrmModule } = rig.nest.nestTypeorm
  const inject = [getTransactionManagerToken()]

  @Injectable()
  class Bank {
    constructor(@Inject('accounts') readonly accounts) {}

    @Transactional() async transfer(amount, gate) {
      await this.accounts.add(2, amount)
      await gate?.()
      await this.accounts.add(1, -amount)
    }
  }

  @Entity('accounts')
  class Account {
    @PrimaryColumn('int') id: number
    @Column('int') balance: number
    @VersionColumn({ type: 'int' }) version: number
  }

  @Injectable()
  class TypeormAccounts {
    constructor(@InjectRepository(Account) readonly repository) {}

    @Transactional() async add(id, amount) {
      const account = await this.repository.findOne({ where: { id }, lock: { mode: 'pessimistic_write' } })
      account.balance += amount
      await this.repository.save(account)
    }

    @Transactional() async save(account) {
      await this.repository.save(account)
    }
  }

  const typeorm = () => ({
    imports: [
      TypeOrmModule.forRootAsync({
        inject,
        useFactory: (txm) => ({ txm, autoLoadEntities: true }),
        dataSourceFactory: async ({ txm, ...own }) =>
          scopedDataSource(txm, (options) => new DataSource({ ...own, ...options })),
      }),
      TypeOrmModule.forFeature([Account]),
    ],
    providers: [Bank, { provide: 'accounts', useClass: TypeormAccounts }],
  })

  @Injectable()
  class PrismaService extends PrismaClient {
    constructor(adapter) {
      super({ adapter })
    }
    async onModuleInit() {
      await this.$connect()
    }
    async onModuleDestroy() {
      await this.$disconnect()
    }
    @Transactional() async add(id, increment) {
      await this.account.update({ where: { id }, data: { balance: { increment } } })
    }
  }

  const prisma = () => ({
    providers: [
      Bank,
      {
        provide: PrismaService,
        inject,
        useFactory: (txm) => scopedPrisma(txm, (adapter) => new PrismaService(adapter)),
      },
      { provide: 'accounts', useExisting: PrismaService },
    ],
  })

  describe.each([
    ['@nestjs/typeorm', typeorm],
    ['a Prisma service', prisma],
  ])('with %s', (_orm, metadata) => {
    test('injected services commit and roll back together', async () => {
      const bank = (await rig.start(metadata())).get(Bank)
      await Promise.all([bank.transfer(10), bank.transfer(20)])
      await expect(bank.transfer(71)).rejects.toThrow('accounts_balance_check')
      expect(await rig.balances()).toEqual([70, 130])
    })

    test('a transfer that is half done at app.close() is finished before the ORM closes', async () => {
      const app = await rig.start(metadata())
      const [halfway, gate] = [latch(), latch()]
      const transfer = app.get(Bank).transfer(10, () => (halfway.open(), gate.opened))
      await halfway.opened
      const closing = app.close()
      expect(await rig.balances()).toEqual([100, 100])
      gate.open()
      await closing
      expect(await rig.balances()).toEqual([90, 110])
      await transfer
    })
  })

  test("an injected repository checks an entity's version", async () => {
    const accounts = (await rig.start(typeorm())).get('accounts')
    const stale = await accounts.repository.findOneBy({ id: 1 })
    await accounts.add(1, 5)
    stale.balance = 0
    await expect(accounts.save(stale)).rejects.toBeInstanceOf(VersionConflictError)
    expect(await rig.balances()).toEqual([105, 100])
  })
}

import { ConflictException } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { getRepositoryToken } from '@nestjs/typeorm'
import { TxscopeModule } from '@txscope/nestjs'
import { pgDriver } from '@txscope/pg'
import { Pool } from 'pg'
import { createTransactionManager, PropagationError } from 'txscope'
import { AccountsService } from './accounts.service'
import { Account } from './entities'

describe('AccountsService', () => {
  // A transaction connects at its first statement. With the repository replaced there is none, so no database is needed.
  const pool = new Pool()
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  let saved: Account[]
  let service: AccountsService

  beforeEach(async () => {
    saved = []
    const repository = {
      findOneBy: async ({ name }: Account) => ({ name, balance: 100 }),
      save: async (account: Account) => saved.push(account),
    }
    const module = await Test.createTestingModule({
      imports: [TxscopeModule.forRoot({ manager: txm })],
      providers: [AccountsService, { provide: getRepositoryToken(Account), useValue: repository }],
    }).compile()
    service = module.get(AccountsService)
  })

  it('saves the new balance', async () => {
    await txm.run(() => service.change('alice', -30))
    expect(saved).toEqual([{ name: 'alice', balance: 70 }])
    expect(pool.totalCount).toBe(0)
  })

  it('refuses an overdraft', async () => {
    await expect(txm.run(() => service.change('alice', -101))).rejects.toBeInstanceOf(ConflictException)
    expect(saved).toEqual([])
  })

  it("needs its caller's transaction", async () => {
    await expect(service.change('alice', -30)).rejects.toBeInstanceOf(PropagationError)
  })
})

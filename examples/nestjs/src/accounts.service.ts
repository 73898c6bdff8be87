import { ConflictException, Injectable, NotFoundException, type OnModuleInit } from '@nestjs/common'
import { InjectRepository } from '@nestjs/typeorm'
import { Transactional } from '@txscope/nestjs'
import { Repository } from 'typeorm'
import { Account } from './entities'

@Injectable()
export class AccountsService implements OnModuleInit {
  constructor(@InjectRepository(Account) private readonly accounts: Repository<Account>) {}

  async onModuleInit(): Promise<void> {
    const opening = ['alice', 'bob'].map((name) => ({ name, balance: 100 }))
    await this.accounts.createQueryBuilder().insert().values(opening).orIgnore().execute()
  }

  async find(name: string): Promise<Account> {
    const account = await this.accounts.findOneBy({ name })
    if (!account) throw new NotFoundException(`There is no account named ${name}.`)
    return account
  }

  /** It reads and then writes, so the caller must have locked the row. */
  @Transactional({ propagation: 'mandatory' })
  async change(name: string, change: number): Promise<void> {
    const account = await this.find(name)
    account.balance += change
    if (account.balance < 0) throw new ConflictException(`${name} cannot afford that.`)
    await this.accounts.save(account)
  }
}

import { Injectable } from '@nestjs/common'
import { InjectRepository } from '@nestjs/typeorm'
import { Transactional } from '@txscope/nestjs'
import { Repository } from 'typeorm'
import { LedgerEntry } from './entities'

@Injectable()
export class LedgerService {
  constructor(@InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>) {}

  @Transactional()
  async record(account: string, change: number): Promise<void> {
    await this.entries.insert({ account, change })
  }

  async changesOf(account: string): Promise<number[]> {
    const entries = await this.entries.find({ where: { account }, order: { id: 'ASC' } })
    return entries.map(({ change }) => change)
  }
}

import { Injectable } from '@nestjs/common'
import { InjectRepository } from '@nestjs/typeorm'
import { Repository } from 'typeorm'
import { txm } from './database.js'
import { LedgerEntry } from './entities.js'

@Injectable()
export class LedgerService {
  constructor(@InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>) {}

  @txm.transactional()
  async record(account: string, change: number): Promise<void> {
    await this.entries.insert({ account, change })
  }

  async changesOf(account: string): Promise<number[]> {
    const entries = await this.entries.find({ where: { account }, order: { id: 'ASC' } })
    return entries.map(({ change }) => change)
  }
}

import {
  BadRequestException,
  Controller,
  Get,
  HttpCode,
  Param,
  ParseIntPipe,
  Post,
  Query,
  UseGuards,
} from '@nestjs/common'
import { Transactional } from '@txscope/nestjs'
import { rowLock } from 'txscope'
import { AccountsService } from './accounts.service'
import { LedgerService } from './ledger.service'
import { TellerGuard } from './teller.guard'

// `@Transactional()` may stand above or below Nest's decorators.
@Controller('accounts')
export class BankController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly ledger: LedgerService,
  ) {}

  @Transactional((from: string, to: string) => ({
    locks: [rowLock('nest_accounts', [from, to], { key: 'name', required: true })],
  }))
  @Post(':from/pay/:to')
  @HttpCode(204)
  @UseGuards(TellerGuard)
  async pay(
    @Param('from') from: string,
    @Param('to') to: string,
    @Query('amount', ParseIntPipe) amount: number,
  ): Promise<void> {
    if (amount <= 0) throw new BadRequestException('The amount must be positive.')
    await this.ledger.record(from, -amount)
    await this.ledger.record(to, amount)
    await this.accounts.change(from, -amount)
    await this.accounts.change(to, amount)
  }

  @Get(':name')
  @UseGuards(TellerGuard)
  @Transactional({ isolation: 'repeatable read', readOnly: true })
  async statement(@Param('name') name: string): Promise<{ balance: number; changes: number[] }> {
    const { balance } = await this.accounts.find(name)
    return { balance, changes: await this.ledger.changesOf(name) }
  }
}

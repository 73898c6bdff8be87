import { Module, type OnApplicationShutdown } from '@nestjs/common'
import { TypeOrmModule } from '@nestjs/typeorm'
import { pgModule } from '@txscope/pg'
import { AccountsService } from './accounts.service.js'
import { BankController } from './bank.controller.js'
import { pool, txm } from './database.js'
import { Account, LedgerEntry } from './entities.js'
import { LedgerService } from './ledger.service.js'

const entities = [Account, LedgerEntry]

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'postgres', driver: pgModule(txm), entities, synchronize: true }),
    TypeOrmModule.forFeature(entities),
  ],
  controllers: [BankController],
  providers: [AccountsService, LedgerService],
})
export class AppModule implements OnApplicationShutdown {
  async onApplicationShutdown(): Promise<void> {
    await txm.close()
    await pool.end()
  }
}

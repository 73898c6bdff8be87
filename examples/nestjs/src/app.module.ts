import { Module } from '@nestjs/common'
import { TypeOrmModule } from '@nestjs/typeorm'
import { getTransactionManagerToken, TxscopeModule } from '@txscope/nestjs'
import { pgDriver } from '@txscope/pg'
import { scopedDataSource } from '@txscope/typeorm'
import { Pool } from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'
import { DataSource, type DataSourceOptions } from 'typeorm'
import { AccountsService } from './accounts.service'
import { BankController } from './bank.controller'
import { Account, LedgerEntry } from './entities'
import { LedgerService } from './ledger.service'
import { PoolModule } from './pool.module'

@Module({
  imports: [
    TxscopeModule.forRootAsync({
      imports: [PoolModule],
      inject: [Pool],
      useFactory: (pool: Pool) => createTransactionManager({ driver: pgDriver(pool) }),
    }),
    TypeOrmModule.forRootAsync({
      inject: [getTransactionManagerToken()],
      // `dataSourceFactory` has no `inject` of its own, so the manager travels with the options.
      useFactory: (txm: TransactionManager) => ({ txm, autoLoadEntities: true, synchronize: true }),
      dataSourceFactory: async (given) => {
        const { txm, ...own } = given as DataSourceOptions & { txm: TransactionManager }
        return scopedDataSource(txm, (options) => new DataSource({ ...own, ...options } as DataSourceOptions))
      },
    }),
    TypeOrmModule.forFeature([Account, LedgerEntry]),
  ],
  controllers: [BankController],
  providers: [AccountsService, LedgerService],
})
export class AppModule {}

import 'reflect-metadata'
import type { Server } from 'node:http'
import { Body, Controller, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Transactional, TxscopeModule } from '@txscope/nestjs'
import type { TransactionManager } from 'txscope'
import { optionsOf, type Receipt, type Transfer, type Work } from './transfer.js'

/** The decorators are called by hand, because Nest's kind is off in this project's compiler options. */
export async function serveNest(work: Work, txm: TransactionManager | undefined): Promise<Server> {
  class Transfers {
    async transfer(body: Transfer): Promise<Receipt> {
      return work(body)
    }
  }
  class Application {}

  const { prototype } = Transfers
  const decorators = [Post('transfer'), ...(txm ? [Transactional(optionsOf)] : [])] as MethodDecorator[]
  Body()(prototype, 'transfer', 0)
  const method = Object.getOwnPropertyDescriptor(prototype, 'transfer')
  Object.defineProperty(prototype, 'transfer', Reflect.decorate(decorators, prototype, 'transfer', method))
  Controller()(Transfers)
  Module({ imports: txm ? [TxscopeModule.forRoot({ manager: txm })] : [], controllers: [Transfers] })(Application)
  return (await NestFactory.create(Application, { logger: ['error'] })).listen(0, '127.0.0.1')
}

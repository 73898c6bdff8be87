import { latch } from '#support/latch'
import { getTransactionManagerToken, Transactional, TxscopeModule } from '@txscope/nestjs'
import { describe, expect, test } from 'vitest'

export function describeShutdown(rig) {
  const { Controller, Get, Global, Injectable, Module } = rig.nest.common

  /** Long enough for a shutdown that does not wait to finish, for its hooks do no I/O. */
  const roundTrip = () => rig.notes()

  /** A provider that notes what was committed when Nest called its hook. */
  const witness = (hook, seen) => ({
    provide: Symbol(hook),
    useValue: { [hook]: async () => seen.push(await rig.notes()) },
  })

  @Injectable()
  class Service {
    @Transactional() async save(text, gate) {
      await gate
      await rig.write(text)
    }
    @Transactional({ propagation: 'not-supported' }) async batch(gate) {
      await gate
      await this.save('done')
    }
  }

  describe('app.close()', () => {
    test.each([
      ['a decorated method', (service, gate) => service.save('done', gate)],
      ['a decorated method that has no transaction', (service, gate) => service.batch(gate)],
      ['txm.run', (_service, gate) => rig.txm.run(() => gate.then(() => rig.write('done')))],
      [
        'an afterCommit hook',
        (service, gate) => rig.txm.run((tx) => tx.afterCommit(() => gate.then(() => service.save('done')))),
      ],
    ])("waits for %s before any module's onModuleDestroy", async (_work, begin) => {
      const seen = []
      @Global()
      @Module({ providers: [witness('onModuleDestroy', seen)] })
      class Shared {}
      const app = await rig.start({ imports: [Shared], providers: [Service, witness('onModuleDestroy', seen)] })
      const gate = latch()
      const work = begin(app.get(Service), gate.opened)
      const closing = app.close()
      await roundTrip()
      gate.open()
      await Promise.all([closing, work])
      expect(seen).toEqual([['done'], ['done']])
    })

    test('waits for a named manager that a test has put in, and survives a scope that fails', async () => {
      const seen = []
      const other = rig.newManager()
      const imports = [TxscopeModule.forRoot({ name: 'billing', manager: rig.newManager() })]
      const root = rig.root({ imports, providers: [witness('onModuleDestroy', seen)] })
      const builder = rig.nest.Test.createTestingModule({ imports: [root] })
      const module = await builder.overrideProvider(getTransactionManagerToken('billing')).useValue(other).compile()
      const gate = latch()
      const failing = rig.txm.run(() => gate.opened.then(() => Promise.reject(new Error('undo'))))
      const manual = await other.begin()
      const closing = module.close()
      gate.open()
      await expect(failing).rejects.toThrow('undo')
      await manual.query("insert into notes values ('done')")
      await manual.commit()
      await closing
      expect(seen).toEqual([['done']])
    })

    test('serves a request that reaches its scope late, and waits for what it leaves running', async () => {
      const [arrived, destroying, gate] = [latch(), latch(), latch()]
      const seen = []
      @Controller()
      class Routes {
        constructor(readonly service: Service) {}
        @Get() async slow() {
          arrived.open()
          await destroying.opened
          await this.service.save('answered')
          void this.service.save('background', gate.opened)
        }
        onModuleDestroy() {
          destroying.open()
        }
      }
      const providers = [Service, witness('onApplicationShutdown', seen)]
      const { app, call } = await rig.serve({ controllers: [Routes], providers })
      const stopped = new Promise((resolve) => app.getHttpServer().once('close', resolve))
      const response = call('/')
      await arrived.opened
      const closing = app.close()
      expect((await response).status).toBe(200)
      await stopped
      await roundTrip()
      gate.open()
      await closing
      expect(seen).toEqual([['answered', 'background']])
    })

    test("leaves the manager open, for the application's hooks and for the next application", async () => {
      class Flusher extends Service {
        async onApplicationShutdown() {
          // The rig closes each application once more.
          if ((await rig.notes()).length === 0) await this.save('flushed')
        }
      }
      await (await rig.start({ providers: [{ provide: Flusher, useFactory: () => new Flusher() }] })).close()
      await (await rig.start({ providers: [Service] })).get(Service).save('next')
      expect(await rig.notes()).toEqual(['flushed', 'next'])
    })
  })
}

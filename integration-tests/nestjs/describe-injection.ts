import {
  bindTransactionManager,
  getTransactionManagerToken,
  InjectTransactionManager,
  Transactional,
  TxscopeModule,
} from '@txscope/nestjs'
import { InvalidOptionsError } from 'txscope'
import { describe, expect, test } from 'vitest'

export function describeInjection(rig) {
  const { Test } = rig.nest
  const { forwardRef, Global, Inject, Injectable, Module, Scope } = rig.nest.common
  const { LazyModuleLoader, ModuleRef } = rig.nest.core
  const token = getTransactionManagerToken()
  const failure = new Error('The test gave up on purpose.')

  @Injectable()
  class Notes {
    @Transactional()
    async add(text, { txm = rig.txm, fails = false } = {}) {
      await rig.write(text, txm)
      if (fails) throw failure
    }
  }

  /** Only a transaction of `txm` takes the failed call's row back. */
  async function expectScopeOf(txm, notes) {
    await rig.database.query('delete from notes')
    await notes.add('kept', { txm })
    await expect(notes.add('undone', { txm, fails: true })).rejects.toBe(failure)
    expect(await rig.notes()).toEqual(['kept'])
  }

  describe('a decorated method finds its manager', () => {
    @Injectable()
    class Heir extends Notes {
      @Inject(ModuleRef) moduleRef
    }

    test.each([
      ['a class', { useClass: Notes }],
      ['a subclass that injects a property of its own', { useClass: Heir }],
      ['a request-scoped class', { useClass: Notes, scope: Scope.REQUEST }],
      ['a transient class', { useClass: Notes, scope: Scope.TRANSIENT }],
      ['a factory', { useFactory: async () => new Notes() }],
      ['a value', { useValue: new Notes() }],
      [
        'a request-scoped factory that binds it',
        { scope: Scope.REQUEST, inject: [token], useFactory: (txm) => bindTransactionManager(new Notes(), txm) },
      ],
    ])('in a provider from %s', async (_kind, provider) => {
      @Module({ providers: [{ provide: 'notes', ...provider }] })
      class Feature {}
      const app = await rig.start({ imports: [Feature] })
      await expectScopeOf(rig.txm, await app.resolve('notes'))
    })

    test('in what a transient factory makes for a consumer', async () => {
      const app = await rig.start({
        providers: [
          { provide: Notes, scope: Scope.TRANSIENT, useFactory: () => new Notes() },
          { provide: 'consumer', inject: [Notes], useFactory: (notes) => ({ notes }) },
        ],
      })
      await expectScopeOf(rig.txm, app.get('consumer').notes)
    })

    test('in what moduleRef.create makes, and in a lazy module', async () => {
      @Module({ providers: [Notes, { provide: 'made', useFactory: () => new Notes() }] })
      class Lazy {}
      const app = await rig.start({ providers: [Heir] })
      await expectScopeOf(rig.txm, await app.get(Heir).moduleRef.create(Notes))
      const lazy = await app.get(LazyModuleLoader).load(() => Lazy)
      await expectScopeOf(rig.txm, lazy.get(Notes))
      await expectScopeOf(rig.txm, lazy.get('made'))
    })

    test('in providers that depend on each other, and through a proxy', async () => {
      @Injectable()
      class First extends Notes {
        constructor(@Inject(forwardRef(() => 'second')) readonly other) {
          super()
        }
      }
      @Injectable()
      class Second extends Notes {
        constructor(@Inject(forwardRef(() => First)) readonly other) {
          super()
        }
      }
      const app = await rig.start({ providers: [First, { provide: 'second', useClass: Second }] })
      await expectScopeOf(rig.txm, app.get(First).other)
      await expectScopeOf(rig.txm, new Proxy(app.get('second').other, {}))
    })

    test('in a factory and in onModuleInit, even of a global module that comes first', async () => {
      @Global()
      @Module({
        providers: [
          Notes,
          { provide: 'made', useFactory: () => new Notes() },
          { provide: 'seed', inject: [Notes], useFactory: (notes) => expectScopeOf(rig.txm, notes) },
        ],
      })
      class Early {
        constructor(@Inject('made') readonly made) {}
        async onModuleInit() {
          await expectScopeOf(rig.txm, this.made)
          await rig.write('initialized')
        }
      }
      const slow = () => new Promise((resolve) => setImmediate(resolve, rig.txm))
      await rig.start({ imports: [Early], txscope: [TxscopeModule.forRootAsync({ useFactory: slow })] })
      expect(await rig.notes()).toEqual(['initialized', 'kept'])
    })

    test('from forRootAsync, whose factory gets what it lists', async () => {
      @Module({ providers: [{ provide: 'isolation', useValue: 'serializable' }], exports: ['isolation'] })
      class Config {}
      const useFactory = (isolation) => rig.newManager({ defaults: { isolation } })
      const txscope = [TxscopeModule.forRootAsync({ imports: [Config], inject: ['isolation'], useFactory })]
      const app = await rig.start({ txscope, providers: [Notes] })
      await expectScopeOf(app.get(token), app.get(Notes))
      expect(await app.get(token).run((tx) => tx.isolation)).toBe('serializable')
    })
  })

  describe('several managers', () => {
    test('a method runs on the one that its options name, fixed or computed', async () => {
      @Injectable()
      class Both {
        @InjectTransactionManager('billing') billing
        constructor(@InjectTransactionManager() readonly main) {}
        open = () => [this.main, this.billing].map((txm) => txm.current() !== undefined)
        @Transactional() async onMain() {
          return [this.open(), await this.onBilling()]
        }
        @Transactional({ manager: 'billing' }) async onBilling() {
          return this.open()
        }
        @Transactional((manager) => ({ manager })) async on(_manager) {
          return this.open()
        }
      }
      const billing = TxscopeModule.forRootAsync({ name: 'billing', useFactory: () => rig.newManager() })
      const both = (await rig.start({ imports: [billing], providers: [Both] })).get(Both)
      expect(await both.onMain()).toEqual([
        [true, false],
        [true, true],
      ])
      expect(await both.onBilling()).toEqual([false, true])
      expect(await both.on('billing')).toEqual([false, true])
      expect(await both.on(undefined)).toEqual([true, false])
      await expect(both.on('biling')).rejects.toThrow(
        "Both.on() is @Transactional() but found no manager named 'biling'",
      )
    })

    test('two under one name are refused', async () => {
      const imports = [TxscopeModule.forRoot({ manager: rig.newManager() })]
      await expect(rig.start({ imports })).rejects.toThrow("two managers with the name 'default'")
    })

    test('two applications share their classes and keep their own managers', async () => {
      const providers = [Notes, { provide: 'made', useFactory: () => new Notes() }]
      const other = rig.newManager()
      const first = await rig.start({ providers })
      const second = await rig.start({ providers, txscope: [TxscopeModule.forRoot({ manager: other })] })
      for (const provider of [Notes, 'made']) {
        await expectScopeOf(rig.txm, first.get(provider))
        await expectScopeOf(other, second.get(provider))
      }
    })

    test('a value that two open applications share is refused, and serves the one that remains', async () => {
      const notes = new Notes()
      const providers = [{ provide: Notes, useValue: notes }]
      const other = rig.newManager()
      const first = await rig.start({ providers })
      await expectScopeOf(rig.txm, notes)
      await rig.start({ providers, txscope: [TxscopeModule.forRoot({ manager: other })] })
      await expect(notes.add('a')).rejects.toThrow('a provider of several applications')
      await first.close()
      await expectScopeOf(other, notes)
    })
  })

  describe('in a test', () => {
    test('overrideProvider replaces the manager, with no init()', async () => {
      const other = rig.newManager()
      const root = rig.root({ providers: [Notes, { provide: 'made', useFactory: () => new Notes() }] })
      const module = await Test.createTestingModule({ imports: [root] })
        .overrideProvider(token)
        .useValue(other)
        .compile()
      await expectScopeOf(other, module.get(Notes))
      await expectScopeOf(other, module.get('made'))
    })

    test('the token alone is enough, and so is bindTransactionManager', async () => {
      const module = await Test.createTestingModule({
        providers: [Notes, { provide: token, useValue: rig.txm }],
      }).compile()
      await expectScopeOf(rig.txm, module.get(Notes))
      await expectScopeOf(rig.txm, bindTransactionManager(new Notes(), rig.txm))
    })

    test("with no manager a method does not run, and never borrows another application's or its caller's", async () => {
      const { add } = (await rig.start({ providers: [Notes] })).get(Notes)
      const bare = await Test.createTestingModule({ providers: [Notes] }).compile()
      for (const notes of [bare.get(Notes), new Notes()]) {
        const error = await rig.txm.run(() => notes.add('a').catch((error) => error))
        expect(error).toBeInstanceOf(InvalidOptionsError)
        expect(error.message).toMatch(/^Notes\.add\(\) .* no manager.*TxscopeModule\.forRoot.*bindTransactionManager/)
      }
      await expect(add('a')).rejects.toThrow('called without its object')
      expect(await rig.notes()).toEqual([])
    })

    test('a call from the constructor comes before injection, and is refused', async () => {
      @Injectable()
      class Eager extends Notes {
        readonly outcome = this.add('a').catch((error) => error)
      }
      const { outcome } = (await rig.start({ providers: [Eager] })).get(Eager)
      expect((await outcome).message).toContain('move it to onModuleInit')
      expect(await rig.notes()).toEqual([])
    })

    test('a mock of the manager is refused', async () => {
      const mocker = () => ({ run: (_options, fn) => fn() })
      const module = await Test.createTestingModule({ providers: [Notes] })
        .useMocker(mocker)
        .compile()
      await expect(module.get(Notes).add('a')).rejects.toThrow('In a test, use a real one')
      expect(await rig.notes()).toEqual([])
    })
  })

  test("the module's bad options are refused with their cause", async () => {
    expect(() => TxscopeModule.forRoot()).toThrow('takes { name, manager }')
    expect(() => TxscopeModule.forRoot(rig.txm)).toThrow('takes { name, manager }')
    expect(() => TxscopeModule.forRoot({ manager: rig.txm.pool })).toThrow('options.manager must be a manager')
    expect(() => TxscopeModule.forRoot({ name: '', manager: rig.txm })).toThrow('options.name must be a string')
    expect(() => TxscopeModule.forRootAsync({ useClass: Notes })).toThrow('has no option "useClass"')
    expect(() => TxscopeModule.forRootAsync({})).toThrow('options.useFactory needs a function')
    const txscope = [TxscopeModule.forRootAsync({ useFactory: () => ({ manager: rig.txm }) })]
    await expect(rig.start({ txscope })).rejects.toThrow('must be a manager from createTransactionManager()')
  })
}

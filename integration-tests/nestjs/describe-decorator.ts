import { barrier } from '#support/latch'
import { bindTransactionManager, Transactional } from '@txscope/nestjs'
import { from } from 'rxjs'
import { IdempotencyMismatchError, PropagationError, UnsupportedError } from 'txscope'
import { describe, expect, test, vi } from 'vitest'

export function describeDecorator(rig) {
  const { Controller, Get, HttpCode, Inject, Injectable, Param, ParseIntPipe, Res, UseGuards } = rig.nest.common
  const bound = (instance) => bindTransactionManager(instance, rig.txm)
  const scopeName = () => rig.txm.current()?.name

  describe('@Transactional()', () => {
    test('a call of this.other() gets the propagation that it asks for', async () => {
      @Injectable()
      class Service {
        @Transactional() async outer() {
          await this.joined()
          await this.apart()
          throw new Error('undo')
        }
        @Transactional({ propagation: 'mandatory' }) async joined() {
          await rig.write('joined')
        }
        @Transactional({ propagation: 'requires-new' }) async apart() {
          await rig.write('apart')
        }
      }
      const service = (await rig.start({ providers: [Service] })).get(Service)
      await expect(service.outer()).rejects.toThrow('undo')
      await expect(service.joined()).rejects.toBeInstanceOf(PropagationError)
      expect(await rig.notes()).toEqual(['apart'])
    })

    test('a conflict runs the method again', async () => {
      const bothHaveRead = barrier(2)
      class Service {
        @Transactional({ isolation: 'repeatable read' }) async add(amount) {
          const { rows } = await rig.txm.pool.query('select balance from accounts where id = 1')
          await bothHaveRead()
          await rig.txm.pool.query('update accounts set balance = $1 where id = 1', [rows[0].balance + amount])
        }
      }
      const service = bound(new Service())
      await Promise.all([service.add(1), service.add(2)])
      expect(await rig.balances()).toEqual([103, 100])
    })

    test('commitOn commits, and the error still comes out', async () => {
      const redirect = new Error('redirect')
      class Service {
        @Transactional({ commitOn: (error) => error === redirect }) async save(text, error) {
          await rig.write(text)
          throw error
        }
      }
      await expect(bound(new Service()).save('kept', redirect)).rejects.toBe(redirect)
      await expect(bound(new Service()).save('undone', new Error('other'))).rejects.toThrow('other')
      expect(await rig.notes()).toEqual(['kept'])
    })

    test("a scope has its class's name, so one service's key never replays for another", async () => {
      class Crud {
        @Transactional((idempotencyKey) => ({ idempotencyKey })) async create(_key) {
          return scopeName()
        }
        @Transactional({ name: 'given' }) async named() {
          return scopeName()
        }
      }
      class Orders extends Crud {}
      class Refunds extends Crud {}
      await rig.txm.migrate()
      expect(await bound(new Orders()).create('key')).toBe('Orders.create')
      await expect(bound(new Refunds()).create('key')).rejects.toBeInstanceOf(IdempotencyMismatchError)
      expect(await bound(new Orders()).named()).toBe('given')
      expect([Crud.prototype.create.name, Crud.prototype.create.length]).toEqual(['create', 1])
    })

    test('an Observable or a generator is refused, and what came before it is undone', async () => {
      class Service {
        @Transactional() async lazy(result) {
          await rig.write('before')
          return result
        }
      }
      for (const result of [from([1]), (function* () {})(), (async function* () {})()]) {
        await expect(bound(new Service()).lazy(result)).rejects.toBeInstanceOf(UnsupportedError)
      }
      expect(await rig.notes()).toEqual([])
      expect(() => {
        class Feed {
          @Transactional() async *rows() {}
        }
        return Feed
      }).toThrow('rows() is @Transactional() and is a generator')
    })

    test('a wrong place or wrong options are refused', async () => {
      class Service {}
      const method = { value: async () => {} }
      expect(() => Transactional()(Service)).toThrow('a class is not one')
      expect(() => Transactional()(Service, 'shared', method)).toThrow('shared is not one')
      expect(() => Transactional()(Service.prototype, 'field')).toThrow('field is not one')
      expect(() => Transactional(Service.prototype, 'save', method)).toThrow('needs its parentheses')
      expect(() => Transactional('billing')).toThrow("such as { manager: 'billing' }")
      expect(() => Transactional({ manager: rig.txm })).toThrow('options.manager must be a string')
      class Wrong {
        @Transactional({ isolationLevel: 'SERIALIZABLE' }) async misspelt() {}
        @Transactional(async () => ({ readOnly: true })) async promised() {}
      }
      await expect(bound(new Wrong()).misspelt()).rejects.toThrow('isolationLevel')
      await expect(bound(new Wrong()).promised()).rejects.toThrow('is not async')
    })
  })

  describe('other decorators, above or below', () => {
    test('routes, guards, pipes and statuses hold, in a request-scoped controller too', async () => {
      const guard = { canActivate: (context) => context.switchToHttp().getRequest().headers['x-role'] === 'teller' }
      @Controller()
      class Routes {
        constructor(@Inject(rig.nest.core.REQUEST) readonly request) {}

        @Transactional()
        @Get('above/:id')
        @HttpCode(202)
        @UseGuards(guard)
        async above(@Param('id', ParseIntPipe) id: number) {
          return [id, scopeName()]
        }

        @Get('below/:id')
        @HttpCode(202)
        @UseGuards(guard)
        @Transactional()
        async below(@Param('id', ParseIntPipe) id: number) {
          return [id, scopeName()]
        }
      }
      const { call } = await rig.serve({ controllers: [Routes] })
      const teller = { headers: { 'x-role': 'teller' } }
      for (const route of ['above', 'below']) {
        const response = await call(`/${route}/7`, teller)
        expect([response.status, await response.json()]).toEqual([202, [7, `Routes.${route}`]])
        expect((await call(`/${route}/seven`, teller)).status).toBe(400)
        expect((await call(`/${route}/7`)).status).toBe(403)
      }
    })

    test('a route that would answer through @Res() before COMMIT is refused, unless it has passthrough', async () => {
      @Controller()
      class Routes {
        @Get('own') @Transactional() async own(@Res() res) {
          await rig.write('own')
          res.json({})
        }
        @Get('passed') @Transactional() async passed(@Res({ passthrough: true }) res) {
          await rig.write('passed')
          res.status(201)
        }
      }
      const { app, call } = await rig.serve({ controllers: [Routes] })
      expect((await call('/own')).status).toBe(500)
      await expect(app.get(Routes).own()).rejects.toThrow('Use @Res({ passthrough: true })')
      expect((await call('/passed')).status).toBe(201)
      expect(await rig.notes()).toEqual(['passed'])
    })

    test.each(['ExpressAdapter', 'FastifyAdapter'])("a failed attempt's cookie is not sent, on %s", async (adapter) => {
      const conflict = "do $$ begin raise exception using errcode = '40001'; end $$"
      const failAtCommit = `create temp table twice (n int unique initially deferred); insert into twice values (1), (1)`
      const addCookie = (res, cookie) => (res.append ?? res.header).call(res, 'set-cookie', cookie)
      class Visits {
        canActivate(context) {
          addCookie(context.switchToHttp().getResponse(), 'outer=1')
          return true
        }
      }
      @Controller()
      class Routes {
        @Get(':how') @UseGuards(Visits) @Transactional() async login(
          @Param('how') how,
          @Res({ passthrough: true }) res,
        ) {
          const tx = rig.txm.current()
          addCookie(res, `session=${tx.attempt}`)
          if (how === 'retry' && tx.attempt === 1) {
            res.status(202)
            await tx.query(conflict)
          }
          if (how === 'commit') await tx.query(failAtCommit)
          if (how === 'refuse') throw new rig.nest.common.UnauthorizedException()
          if (how === 'dry') tx.setRollbackOnly()
        }
      }
      const { call } = await rig.serve({ controllers: [Routes] }, { adapter: new rig.nest[adapter]() })
      const look = (path) => call(path).then(({ status, headers }) => [status, ...headers.getSetCookie()])
      expect(await look('/retry')).toEqual([200, 'outer=1', 'session=2'])
      expect(await look('/commit')).toEqual([500, 'outer=1'])
      expect(await look('/refuse')).toEqual([401, 'outer=1', 'session=1'])
      expect(await look('/dry')).toEqual([200, 'outer=1', 'session=1'])
    })

    test('@Cron and @OnEvent call the method in a scope', async () => {
      const { Cron, ScheduleModule, SchedulerRegistry } = rig.nest.schedule
      const { EventEmitter2, EventEmitterModule, OnEvent } = rig.nest.eventEmitter
      const record = () => rig.write(scopeName())
      @Injectable()
      class Jobs {
        @Transactional() @Cron('0 0 1 1 *', { name: 'above', disabled: true }) async cronAbove() {
          await record()
        }
        @Cron('0 0 1 1 *', { name: 'below', disabled: true }) @Transactional() async cronBelow() {
          await record()
        }
        @Transactional() @OnEvent('paid') async eventAbove() {
          await record()
        }
        @OnEvent('paid') @Transactional() async eventBelow() {
          await record()
        }
      }
      const app = await rig.start({
        imports: [ScheduleModule.forRoot(), EventEmitterModule.forRoot()],
        providers: [Jobs],
      })
      await app.get(EventEmitter2).emitAsync('paid')
      for (const job of app.get(SchedulerRegistry).getCronJobs().values()) await job.fireOnTick()
      const all = ['Jobs.cronAbove', 'Jobs.cronBelow', 'Jobs.eventAbove', 'Jobs.eventBelow']
      await vi.waitFor(async () => expect(await rig.notes()).toEqual(all), 20_000)
    })

    test("a GraphQL resolver runs in a scope, and its error stays txscope's", async () => {
      const { AbstractGraphQLDriver, Args, Field, GraphQLModule, GraphQLSchemaHost, ObjectType } = rig.nest.nestGraphql
      const { Parent, Query, ResolveField, Resolver } = rig.nest.nestGraphql
      class NoServer extends AbstractGraphQLDriver {
        async start() {}
        async stop() {}
      }
      @ObjectType()
      class Note {
        @Field(() => String) text: string
      }
      @Resolver(() => Note)
      class Notes {
        @Transactional() @Query(() => Note) async note(@Args('text', { type: () => String }) text: string) {
          return { text: `${text} in ${scopeName()}` }
        }
        @ResolveField(() => String) @Transactional() async echo(@Parent() note) {
          return `${note.text}, then ${scopeName()}`
        }
        @Query(() => Note) @Transactional({ propagation: 'mandatory' }) async failing() {}
      }
      const imports = [GraphQLModule.forRoot({ driver: NoServer, autoSchemaFile: true })]
      const { schema } = (await rig.serve({ imports, providers: [Notes] })).app.get(GraphQLSchemaHost)
      const resolve = (type, field, parent, args) =>
        schema.getType(type).getFields()[field].resolve(parent, args, {}, {})
      const note = await resolve('Query', 'note', undefined, { text: 'a' })
      expect(await resolve('Note', 'echo', note, {})).toBe('a in Notes.note, then Notes.echo')
      await expect(resolve('Query', 'failing', undefined, {})).rejects.toBeInstanceOf(PropagationError)
    })
  })
}

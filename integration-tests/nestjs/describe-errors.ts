import { Transactional, TxscopeModule } from '@txscope/nestjs'
import { sqliteDriver } from '@txscope/sqlite'
import Database from 'better-sqlite3'
import pg from 'pg'
import { catchError } from 'rxjs'
import {
  createTransactionManager,
  rowLock,
  RowNotFoundError,
  TransactionTimeoutError,
  VersionConflictError,
} from 'txscope'
import { checkIfMatch } from 'txscope/http'
import { describe, expect, test } from 'vitest'

export function describeErrors(rig) {
  const { Catch, ConflictException, Controller, Get, HttpException, ImATeapotException, Injectable } = rig.nest.common
  const { Param, Req, Scope, UseFilters } = rig.nest.common
  const { APP_FILTER, APP_INTERCEPTOR, BaseExceptionFilter } = rig.nest.core
  const raise = (code) => (tx) => tx.query(`do $$ begin raise 'secret' using errcode = '${code}'; end $$`)

  const failures = {
    missing: (tx) => tx.lock(rowLock('accounts', [9], { required: true })),
    stale: (tx) => tx.updateVersioned({ table: 'accounts', where: { id: 1 }, version: 7, set: { balance: 1 } }),
    locked: raise('55P03'),
    conflict: raise('40001'),
    constraint: (tx) => tx.query('update accounts set balance = -1'),
    late: () => rig.txm.run({ propagation: 'requires-new', timeoutMs: 1 }, () => new Promise(() => {})),
    misused: () => rig.txm.run({ propagation: 'never' }, () => {}),
    conditional: (_tx, request) => checkIfMatch(request, 1, { required: true }),
    reused: async () => {
      await rig.txm.migrate()
      for (const name of ['pay', 'refund']) {
        await rig.txm.run({ name, propagation: 'requires-new', idempotencyKey: 'reused' }, () => {})
      }
    },
    own: () => Promise.reject(new ImATeapotException()),
    bug: () => Promise.reject(new TypeError('secret')),
  }

  @Injectable()
  class Service {
    @Transactional({ retry: { maxAttempts: 2 } }) async fail(kind, request) {
      await rig.write(kind)
      await failures[kind](rig.txm.current(), request)
    }
  }

  @Controller()
  class Routes {
    constructor(readonly service: Service) {}

    @Get('fail/:kind') fail(@Param('kind') kind, @Req() request) {
      return this.service.fail(kind, request)
    }

    @Get('caught') @Transactional() async caught() {
      const error = await rig.txm
        .current()
        .savepoint(() => this.service.fail('stale'))
        .catch((error) => error)
      return { isOriginal: error.constructor === VersionConflictError }
    }
  }

  /** A filter that answers with status 400 and what `tell` makes of the error. */
  function filterOf(types, tell) {
    @Catch(...types)
    class Filter {
      catch(error, host) {
        host.switchToHttp().getResponse().status(400).send(tell(error))
      }
    }
    return Filter
  }

  describe.each(['ExpressAdapter', 'FastifyAdapter'])('errors on the %s', (platform) => {
    const serve = ({ providers = [], ...metadata } = {}, options = {}) =>
      rig.serve(
        { controllers: [Routes], providers: [Service, ...providers], ...metadata },
        { adapter: new rig.nest[platform](), ...options },
      )
    const bodyOf = async (response) => (await response).json()

    test('each gets the status that the other adapters give, rolls back and shows no SQL', async () => {
      const { call } = await serve()
      for (const [kind, status, headers] of [
        ['missing', 404],
        ['stale', 409],
        ['stale', 412, { 'if-match': '"7"' }],
        ['locked', 409],
        ['conflict', 503],
        ['late', 503],
        ['constraint', 500],
        ['misused', 500],
        ['conditional', 428],
        ['conditional', 412, { 'if-match': '"7"' }],
        ['reused', 422],
        ['own', 418],
        ['bug', 500],
      ]) {
        const response = await call(`/fail/${kind}`, { headers })
        const retryAfter = status === 503 ? '1' : null
        expect([kind, response.status, response.headers.get('retry-after')]).toEqual([kind, status, retryAfter])
        const body = await response.json()
        expect(body.statusCode).toBe(status)
        expect(JSON.stringify(body)).not.toMatch(/secret|accounts/)
      }
      expect(await rig.notes()).toEqual([])
    })

    test("a service and the application's interceptors get the original", async () => {
      const seen = []
      const note = (error) => {
        seen.push(error.constructor)
        throw error
      }
      const useValue = { intercept: (_context, next) => next.handle().pipe(catchError(note)) }
      const { call } = await serve({ providers: [{ provide: APP_INTERCEPTOR, useValue }] })
      expect(await bodyOf(call('/caught'))).toEqual({ isOriginal: true })
      expect((await call('/fail/stale')).status).toBe(409)
      expect(seen).toEqual([VersionConflictError])
    })

    test.each([[[]], [[HttpException]], [[Error]]])("a filter gets Nest's exception: case %#", async (types) => {
      const tell = (error) => [error instanceof ConflictException, error.getStatus(), error.cause.name]
      const { call } = await serve({ providers: [{ provide: APP_FILTER, useClass: filterOf(types, tell) }] })
      expect(await bodyOf(call('/fail/stale'))).toEqual([true, 409, 'VersionConflictError'])
      expect((await call('/fail/conflict')).headers.get('retry-after')).toBe('1')
    })

    test("a filter that names the original's class gets the original, wherever it is bound", async () => {
      const naming = (type) => filterOf([type], (error) => ({ isOriginal: error instanceof type }))
      @Controller()
      @UseFilters(naming(RowNotFoundError))
      class Filtered {
        constructor(readonly service: Service) {}
        @Get('filtered/:kind') @UseFilters(new (naming(VersionConflictError))()) fail(@Param('kind') kind) {
          return this.service.fail(kind)
        }
      }
      const perRequest = { provide: APP_FILTER, scope: Scope.REQUEST, useClass: naming(pg.DatabaseError) }
      const prepare = (app) => app.useGlobalFilters(new (naming(TransactionTimeoutError))())
      const { call } = await serve({ controllers: [Routes, Filtered], providers: [perRequest] }, { prepare })
      for (const kind of ['missing', 'stale', 'late', 'constraint']) {
        expect([kind, await bodyOf(call(`/filtered/${kind}`))]).toEqual([kind, { isOriginal: true }])
      }
      expect((await call('/fail/stale')).status).toBe(409)
    })

    test('a filter for everything still finds a violated constraint', async () => {
      @Catch()
      class Everything extends BaseExceptionFilter {
        catch(error, host) {
          super.catch(error instanceof pg.DatabaseError ? new ImATeapotException() : error, host)
        }
      }
      const { call } = await serve({ providers: [{ provide: APP_FILTER, useClass: Everything }] })
      expect((await call('/fail/constraint')).status).toBe(418)
      expect((await call('/fail/missing')).status).toBe(404)
    })

    test("the original of a 5xx is logged once, and a 4xx's is not", async () => {
      const logged = []
      const logger = { log() {}, warn() {}, error: (error) => logged.push(error.name) }
      const { call } = await serve({}, { logger })
      for (const kind of ['stale', 'conflict', 'misused']) await call(`/fail/${kind}`)
      expect(logged).toEqual(['RetriesExhaustedError', 'PropagationError'])
    })

    test("a driver's error is judged by the manager that knows it, and only if it left a scope", async () => {
      const manager = createTransactionManager({ driver: sqliteDriver(new Database(':memory:')) })
      @Controller()
      class Plain {
        @Get('locked') @Transactional({ manager: 'cache' }) async locked() {
          await rig.txm.run(raise('55P03'))
        }
        @Get('foreign') foreign() {
          throw Object.assign(new Error('The mail server is down.'), { code: 'ECONNREFUSED' })
        }
      }
      const imports = [TxscopeModule.forRoot({ name: 'cache', manager })]
      const { call } = await serve({ imports, controllers: [Plain] })
      expect((await call('/locked')).status).toBe(409)
      expect((await call('/foreign')).status).toBe(500)
    })
  })
}

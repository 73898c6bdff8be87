import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import {
  checkRequestOptions,
  runRequest,
  watchContent,
  type RequestOptions,
  type RequestOptionsSource,
} from 'txscope/http'
import { exchanges, FastifyExchange } from './fastify-exchange.js'

/** The options of the `txscope` plugin. */
export interface TxscopeOptions {
  /** The manager from `createTransactionManager`, which runs the routes' transactions. */
  readonly manager: TransactionManager
}

/** As a method, so that its parameter may be annotated with the route's own types. */
type OptionsFunction = {
  compute(
    request: FastifyRequest,
  ): RequestOptions<FastifyRequest> | false | PromiseLike<RequestOptions<FastifyRequest> | false>
}['compute']

/**
 * The value of a route's `config.transaction`: `true` for the default options, an object of options, or a function that
 * computes them from the request. `false`, also from that function, means no transaction.
 */
export type RouteTransaction = boolean | RequestOptions<FastifyRequest> | OptionsFunction

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * Runs the route's handler in a transaction, if the `txscope` plugin is registered. Give `true`, options, or a
     * function of the request. Default: no transaction.
     */
    transaction?: RouteTransaction | undefined
  }
}

/** Where a route's config holds its manager, which is that of the innermost registration. */
const MANAGER = Symbol('txscope.manager')

interface ScopedConfig {
  readonly transaction?: RouteTransaction | undefined
  readonly [MANAGER]?: TransactionManager
}

/**
 * The Fastify plugin. It runs the handler of each route that has `config.transaction` in a transaction. The response is
 * sent only once the commit is confirmed, and after a conflict the handler runs again. A throw, a status of 400 or
 * more, or a client that goes away rolls the transaction back. Await its registration before you declare routes.
 *
 * @throws `InvalidOptionsError` at set-up, if `manager` is missing, or a route has bad options or has `transaction`
 * outside its `config`.
 * @example
 * await app.register(txscope, { manager: txm })
 * app.post('/transfers', { config: { transaction: { isolation: 'serializable' } } }, async (request, reply) => {
 *   reply.code(201)
 *   return transfer(request.body)
 * })
 */
export const txscope: FastifyPluginAsync<TxscopeOptions> = fastifyPlugin(
  async (app: FastifyInstance, { manager }: TxscopeOptions) => {
    if (typeof (manager as Partial<TransactionManager> | undefined)?.run !== 'function') {
      throw new InvalidOptionsError('The txscope plugin needs a manager: app.register(txscope, { manager: txm }).')
    }
    app.addHook('onRoute', function (route) {
      if ('transaction' in route) {
        throw new InvalidOptionsError(`The route ${route.url} has "transaction" outside its config. Move it inside.`)
      }
      const config: ScopedConfig = route.config ?? {}
      if (!config.transaction) return
      const options = config.transaction === true ? {} : config.transaction
      checkRequestOptions(manager, options)
      if (!config[MANAGER]) wrapRoute(this, route, options)
      route.config = Object.assign({ ...config }, { [MANAGER]: manager })
    })
    // Unlike onRoute, this hook also reaches the routes that were declared too early.
    app.addHook('onRequest', (request, _reply, done) => {
      const config: ScopedConfig = request.routeOptions.config
      if (config.transaction) watchContent(request.raw)
      if (!config.transaction || config[MANAGER]) return done()
      done(
        new InvalidOptionsError('This route was declared before the txscope plugin loaded. Await app.register first.'),
      )
    })
    app.addHook('onError', (request, _reply, error, done) => {
      const exchange = exchanges.get(request)
      if (exchange) exchange.onError(error, done)
      else done()
    })
  },
  { name: '@txscope/fastify', fastify: '5.x' },
)

function wrapRoute(app: FastifyInstance, route: RouteOptions, options: RequestOptionsSource<FastifyRequest>): void {
  const { handler } = route
  route.handler = async function (request, reply) {
    const config: ScopedConfig = request.routeOptions.config
    const exchange = new FastifyExchange(request, reply, () => handler.call(this, request, reply), route.constraints)
    try {
      return exchange.resultOf(await runRequest(config[MANAGER]!, options, exchange))
    } catch (error) {
      return exchange.reportError(error)
    }
  }
  // Later, so that it comes after the hooks that other plugins add to the route.
  void app.after(() => {
    route.preSerialization = [route.preSerialization ?? []].flat().concat((request, _reply, payload, done) => {
      const exchange = exchanges.get(request)
      if (exchange) exchange.onSerialization(payload)
      else done(null, payload)
    })
  })
}

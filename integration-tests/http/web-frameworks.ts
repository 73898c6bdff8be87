// The frameworks whose handlers return a Response, behind the interface of frameworks.ts. They have no `res`.
import { honoVersions, listenFetch } from './hono-versions.js'
import type { Readable } from 'node:stream'
import { latch } from '#support/latch'
import { transactional as fetchTransactional } from '@txscope/fetch'
import { transactional as honoTransactional } from '@txscope/hono'

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' }
const NativeRequest = Request

/** Serves a handler that gets the runtime's own Request, as under Next.js, and no server's imitation of one. */
export function listenNative(database, handler) {
  const fetch = ({ url, method, headers, body, signal }, env) =>
    handler(new NativeRequest(url, { method, headers, body, signal, duplex: 'half' }), env)
  return listenFetch(database, fetch, { overrideGlobalObjects: false })
}

const fetchFramework = {
  name: 'fetch',
  async serve(database, txm, { options = {}, handler, before, onError }) {
    const view = (request, body) => {
      const params = { id: new URL(request.url).pathname.split('/')[2] }
      return requestView(request, { body, params }, (name) => request[name], Reflect.set.bind(null, request))
    }
    const parsed = async (request) => view(request, isJson(request) ? await request.json() : undefined)
    const context = (request, seen, env, head = { status: 200, headers: new Headers() }) => ({
      request: seen,
      req: env.incoming,
      text: () => request.text(),
      statusSoFar: () => head.status,
      status: (status) => void (head.status = status),
      header: (name, value) => head.headers.set(name, value),
      respond: (body, headers) =>
        new Response(body, { ...head, headers: [...head.headers, ...Object.entries(headers)] }),
    })
    const scoped = fetchTransactional(
      txm,
      adaptOptions(options, parsed, view),
      async (request, env) => answerOf(handler, context(request, await parsed(request), env)),
      // Out to the application's error handler, with its own errors.
      onError && ((error) => Promise.reject(error)),
    )
    return listenNative(database, async (request, env) => {
      const outer = { headers: new Headers() }
      if (before) await new Promise((next) => before(context(request, view(request), env, outer), next))
      const response = await scoped(request, env).catch((error) =>
        onError
          ? answerOf((each) => onError(error, each), context(request, view(request), env))
          : new Response(null, { status: 500 }),
      )
      for (const [name, value] of outer.headers) if (!response.headers.has(name)) response.headers.set(name, value)
      return response
    })
  },
}

const honoFramework = ({ name, excuse, load }) => ({
  name,
  excuse,
  hasRoutes: true,
  async serve(database, txm, { options = {}, handler, before, onError }) {
    const view = (c) =>
      requestView(c.req.raw, { body: c.req.valid('json'), params: c.req.valid('param') }, c.get, c.set)
    const context = (c) => ({
      request: view(c),
      req: c.env.incoming,
      text: () => c.req.text(),
      statusSoFar: () => c.newResponse(null).status,
      status: (status) => c.status(status),
      header: (name, value) => c.header(name, value),
      respond: (body, headers) => c.body(body, undefined, headers),
    })
    const app = new (await load()).Hono()
    const validate = async (c, next) => {
      if (isJson(c.req.raw)) c.req.addValidatedData('json', await c.req.json())
      c.req.addValidatedData('param', c.req.param())
      if (before) await new Promise((resume) => before(context(c), resume))
      await next()
    }
    const scoped = honoTransactional(txm, adaptOptions(options, view, view), (c) => answerOf(handler, context(c)))
    app.all('/things', validate, scoped).all('/things/:id', validate, scoped)
    if (onError) app.onError((error, c) => answerOf((each) => onError(error, each), context(c)))
    return listenFetch(database, app.fetch)
  },
})

export const webFrameworks = [fetchFramework, ...honoVersions.map(honoFramework)]

function isJson(request) {
  return request.headers.get('content-type') === 'application/json'
}

/** A request in the shape of Express's. Any other property is kept where the framework would keep it. */
function requestView({ method, url, headers }, parsed, get, set) {
  const known = { method, url, headers: Object.fromEntries(headers), ...parsed }
  return new Proxy(known, {
    get: (_, name) => (name in known ? known[name] : get(name)),
    set: (_, name, value) => (set(name, value), true),
  })
}

/** Gives the options' functions the view of the request. */
function adaptOptions(options, parsed, view) {
  if (typeof options === 'function') return async (request) => options(await parsed(request))
  const namespace = options.idempotency?.namespace
  if (!namespace) return options
  return { ...options, idempotency: { ...options.idempotency, namespace: (request) => namespace(view(request)) } }
}

/** Returns what `handler` answers: once its promise has settled, or at once if that is a stream. */
async function answerOf(handler, context) {
  const [answered, streaming] = [latch(), latch()]
  let response
  let source
  const respond = (body, headers = {}) => answered.open((response ??= context.respond(body, headers)))
  const result = handler({
    ...context,
    json: (body) => respond(JSON.stringify(body), JSON_TYPE),
    raw: (status, body) => answered.open((response = new Response(body.length > 0 ? body : null, { status }))),
    stream(readable) {
      source = readable
      respond(webStream(readable))
      streaming.open()
    },
  })
  if (!result) return answered.opened
  result.catch((error) => source?.destroy(error))
  await Promise.race([result, streaming.opened])
  return response
}

function webStream(readable: Readable) {
  const chunks = readable[Symbol.asyncIterator]()
  const pull = async (controller) => {
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(Buffer.from(value))
  }
  return new ReadableStream({ pull, cancel: () => void readable.destroy() }, { highWaterMark: 0 })
}

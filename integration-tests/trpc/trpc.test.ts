import { once } from 'node:events'
import { useDatabase } from '#support/database'
import { barrier, latch } from '#support/latch'
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client'
import { initTRPC, TRPCError } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { transactional } from '@txscope/trpc'
import { rowLock, VersionConflictError } from 'txscope'
import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { useThings } from '../http/fixture.js'

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, failAtCommit, attempt } = await useThings(database)

const t = initTRPC.create({ isDev: true })
const scoped = (options) => t.procedure.use(transactional(txm, options))
const callerOf = (procedures, ctx = {}) => t.createCallerFactory(t.router(procedures))(ctx)
const failureOf = (pending) =>
  pending.then(
    () => expect.unreachable(),
    (error) => error,
  )

/** Serves the procedures on loopback until the test ends, and gives a client. */
async function serve(procedures, link = httpLink) {
  const server = createHTTPServer({ router: t.router(procedures), createContext: () => ({}) }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  database.defer(() => server.close().closeAllConnections())
  return createTRPCClient({ links: [link({ url: `http://127.0.0.1:${server.address().port}` })] })
}

test.each([
  ['before', t.procedure.input((input) => input).use(transactional(txm))],
  ['after', scoped().input((input) => input)],
])(
  'a retry finds the input and the context as they first were, with .input() %s the middleware',
  async (_name, base) => {
    const seen = []
    const add = base.mutation(async ({ input, ctx }) => {
      seen.push(JSON.stringify([input, ctx]))
      input.items.pop()
      ctx.mark = true
      await insert(attempt())
      if (attempt() < 3) await (attempt() === 1 ? conflict() : conflictAtCommit())
      return [txm.current().name, attempt()]
    })
    expect(await (await serve({ things: { add } })).things.add.mutate({ items: [1] })).toEqual(['things.add', 3])
    expect([seen, await saved()]).toEqual([Array(3).fill('[{"items":[1]},{}]'), ['3']])
  },
)

test('options are computed once from the call, and false means no scope', async () => {
  const options = vi.fn(
    ({ input, type, ctx }) => type === 'mutation' && { locks: [rowLock('accounts', [input])], name: ctx.user },
  )
  const base = t.procedure.input(z.number()).use(transactional(txm, options))
  const look = async () => (
    txm.current()?.attempt === 1 && (await conflict()),
    [txm.current()?.name, txm.current()?.locked[0][0].owner]
  )
  const caller = callerOf({ write: base.mutation(look), read: base.query(look) }, { user: 'bob' })
  expect([await caller.write(1), await caller.read(1)]).toEqual([
    ['bob', 'ann'],
    [undefined, undefined],
  ])
  expect(options).toHaveBeenCalledTimes(2)
})

test("the caller's error rolls back, and stays the error", async () => {
  const cause = await failureOf(txm.pool.query('select 1/0'))
  const errors = [new TRPCError({ code: 'FORBIDDEN' }), new TRPCError({ code: 'BAD_REQUEST', cause }), new Error('own')]
  const { fail } = callerOf({
    fail: scoped()
      .input(z.number())
      .mutation(async ({ input }) => (await insert('a'), Promise.reject(errors[input]))),
  })
  expect(await failureOf(fail(0))).toBe(errors[0])
  expect(await failureOf(fail(1))).toBe(errors[1])
  const wrapped = await failureOf(fail(2))
  expect([wrapped.code, wrapped.cause === errors[2], await saved()]).toEqual(['INTERNAL_SERVER_ERROR', true, []])
})

test('an error that later middleware returns rolls back', async () => {
  const error = new TRPCError({ code: 'FORBIDDEN' })
  const add = scoped()
    .use(async ({ next }) => ({ ...(await next()), ok: false, error }))
    .mutation(() => insert('a'))
  expect([await failureOf(callerOf({ add }).add()), await saved()]).toEqual([error, []])
})

test('a failed output check rolls back, and one that would come after COMMIT is refused', async () => {
  const resolver = async ({ input }) => (await insert(String(input)), input)
  const pass = async ({ next }) => await next()
  const client = await serve({
    behind: scoped().input(z.any()).output(z.string()).mutation(resolver),
    inFront: t.procedure.output(z.string()).input(z.any()).use(pass).use(transactional(txm)).mutation(resolver),
    reading: t.procedure
      .output(z.string())
      .use(transactional(txm, { readOnly: true }))
      .query(() => 'read'),
  })
  await expect(client.behind.mutate(1)).rejects.toThrow('Output validation failed')
  for (const input of [2, 3]) await expect(client.inFront.mutate(input)).rejects.toThrow('Put .output() after')
  expect([await client.behind.mutate('a'), await client.reading.query(), await saved()]).toEqual(['a', 'read', ['a']])
})

test('a procedure that another calls joins its scope, whatever output check that has', async () => {
  const inner = callerOf({
    add: scoped().mutation(async () => (await insert(`inner ${attempt()}`), attempt() === 1 && conflict())),
  })
  const outer = scoped()
    .output(z.string())
    .mutation(async () => (await insert(`outer ${attempt()}`), await inner.add(), 'done'))
  expect([await callerOf({ outer }).outer(), await saved()]).toEqual(['done', ['inner 2', 'outer 2']])
})

test.each([
  ['batch', httpBatchLink],
  ['streamed batch', httpBatchStreamLink],
])('each call of a %s has its own transaction', async (_name, link) => {
  const [allOpen, transactions] = [barrier(3), new Set()]
  const add = scoped()
    .input(z.string())
    .mutation(async ({ input }) => {
      await insert(`${input} ${attempt()}`)
      transactions.add((await txm.pool.query('select txid_current() as id')).rows[0].id)
      await allOpen()
      if (input === 'bad') throw new Error('no')
      if (input === 'clash' && attempt() === 1) await conflict()
    })
  const client = await serve({ add }, link)
  const results = await Promise.allSettled(['good', 'bad', 'clash'].map((name) => client.add.mutate(name)))
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
  expect([transactions.size, await saved()]).toEqual([4, ['clash 2', 'good 1']])
})

const update = (id, version) =>
  txm.current().updateVersioned({ table: 'accounts', where: { id }, version, set: { owner: 'secret-42' } })

test.each([
  ['a version conflict', 'CONFLICT', {}, () => update(1, 2)],
  ['a missing row', 'NOT_FOUND', {}, () => update(2, 1)],
  ['running out of retries', 'SERVICE_UNAVAILABLE', { retry: { maxAttempts: 2 } }, conflict],
  ['a timeout', 'SERVICE_UNAVAILABLE', { timeoutMs: 50 }, () => new Promise(() => {})],
  ['a failed COMMIT', 'INTERNAL_SERVER_ERROR', {}, async () => void (await failAtCommit())],
  ['a bad value', 'INTERNAL_SERVER_ERROR', {}, () => txm.pool.query('select $1::int', ['secret-42'])],
])('%s is %s, without SQL or row data', async (_name, code, options, work) => {
  const { data, message } = await failureOf((await serve({ work: scoped(options).mutation(work) })).work.mutate())
  expect(data.code).toBe(code)
  expect(message + data.stack).not.toMatch(/secret|accounts|one_each|select /)
})

test("the cause of such an error has the original's class", async () => {
  const { cause } = await failureOf(callerOf({ work: scoped().mutation(() => update(1, 2)) }).work())
  expect([cause, cause.actual]).toEqual([expect.any(VersionConflictError), 3])
})

test('what would run after the transaction is refused', async () => {
  async function* rows() {
    yield await insert('late')
  }
  const options = { commitOn: () => true }
  const caller = callerOf({
    generator: scoped(options).mutation(rows),
    nested: scoped(options).mutation(async () => (await insert('a'), { rows: rows() })),
    promise: scoped(options).mutation(async () => (await insert('a'), { later: Promise.resolve() })),
    subscription: scoped(options).subscription(rows),
  })
  for (const name of ['generator', 'nested', 'promise', 'subscription']) {
    await expect(caller[name]()).rejects.toThrow(new RegExp(`"${name}".*after its transaction had ended`))
  }
  expect(await saved()).toEqual([])
})

test.each([[undefined], [new Map()]])('a context that is no plain object is passed on as it is: %o', async (ctx) => {
  const router = t.router({ isSame: scoped().query((call) => call.ctx === ctx) })
  expect(await t.createCallerFactory(router)(ctx).isSame()).toBe(true)
})

test('commitOn is asked about the error that was thrown', async () => {
  const accepted = new Error('redirect')
  const add = scoped({ commitOn: (error) => error === accepted }).mutation(
    async () => (await insert('a'), Promise.reject(accepted)),
  )
  expect([(await failureOf(callerOf({ add }).add())).cause, await saved()]).toEqual([accepted, ['a']])
})

test('a computed key replays the result, and only for its own procedure', async () => {
  const base = t.procedure.input(z.string()).use(transactional(txm, ({ input }) => ({ idempotencyKey: input })))
  const add = base.mutation(async () => (await insert('a'), { made: true }))
  const client = await serve({ add, other: add })
  expect([await client.add.mutate('k'), await client.add.mutate('k')]).toEqual(Array(2).fill({ made: true }))
  expect([(await failureOf(client.other.mutate('k'))).data.code, await saved()]).toEqual([
    'UNPROCESSABLE_CONTENT',
    ['a'],
  ])
})

test('a client that goes away rolls back', async () => {
  const [written, rolledBack] = [latch(), latch()]
  const add = scoped().mutation(async () => {
    txm.current().afterRollback(rolledBack.open)
    written.open(await insert('a'))
    await new Promise(() => {})
  })
  const client = new AbortController()
  const pending = failureOf((await serve({ add })).add.mutate(undefined, { signal: client.signal }))
  await written.opened
  client.abort()
  await Promise.all([pending, rolledBack.opened])
  expect(await saved()).toEqual([])
})

test.each([
  [() => transactional({}), 'The manager comes first'],
  [() => transactional(txm, { isolaton: 'serializable' }), 'isolaton'],
  [() => transactional(txm, { idempotencyKey: 'fixed' }), 'every call'],
  [() => callerOf({ work: scoped(() => undefined).query(() => 1) }).work(), 'an object or false'],
])('wrong arguments are refused (%#)', async (call, message) => {
  await expect(async () => call()).rejects.toThrow(message)
})

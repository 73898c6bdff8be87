import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { useDatabase } from '../../integration-tests/support/database.js'

const database = await useDatabase()
const cwd = import.meta.dirname
let origin: string

beforeAll(async () => {
  // Nest's injection needs the type metadata that only tsc emits.
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  await promisify(execFile)(process.execPath, [tsc, '--noCheck'], { cwd })

  const app = spawn(process.execPath, ['--conditions=txscope-source', '--import=tsx', 'dist/main.js'], {
    cwd,
    env: { ...process.env, DATABASE_URL: database.url, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(app, 'exit')
  database.defer(() => (app.kill(), exited))
  for await (const line of createInterface(app.stdout)) {
    origin = /^Listening on (.+)/.exec(line)?.[1] ?? ''
    if (origin) return
  }
  throw new Error('The application ended before it listened.')
})

beforeEach(() => database.query('update nest_accounts set balance = 100; delete from nest_ledger'))

const request = (method: string, path: string, role = 'teller') =>
  fetch(`${origin}/accounts/${path}`, { method, headers: { 'x-role': role } })
const balances = () => database.column('select balance from nest_accounts order by name')
const ledger = () => database.column('select change from nest_ledger order by id')

test('two injected services commit together, and the route keeps its parameters and status', async () => {
  expect((await request('POST', 'alice/pay/bob?amount=30')).status).toBe(204)
  expect(await balances()).toEqual([70, 130])
  expect(await ledger()).toEqual([-30, 30])
  expect(await (await request('GET', 'alice')).json()).toEqual({ balance: 70, changes: [-30] })
})

test("one service's exception undoes the other's writes, and reaches Nest as it is", async () => {
  expect((await request('POST', 'alice/pay/bob?amount=101')).status).toBe(409)
  expect((await request('POST', 'alice/pay/nobody?amount=1')).status).toBe(404)
  expect(await balances()).toEqual([100, 100])
  expect(await ledger()).toEqual([])
})

test('guards and pipes hold, whether the decorator stands above or below them', async () => {
  expect((await request('POST', 'alice/pay/bob?amount=30', 'guest')).status).toBe(403)
  expect((await request('GET', 'alice', 'guest')).status).toBe(403)
  expect((await request('POST', 'alice/pay/bob?amount=lots')).status).toBe(400)
  expect(await ledger()).toEqual([])
})

test('concurrent requests lose no update', async () => {
  const paths = Array.from({ length: 20 }, (_, n) => (n % 2 ? 'alice/pay/bob?amount=3' : 'bob/pay/alice?amount=1'))
  const responses = await Promise.all(paths.map((path) => request('POST', path)))
  expect(responses.map(({ status }) => status)).toEqual(paths.map(() => 204))
  expect(await balances()).toEqual([80, 120])
})

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '../../integration-tests/support/database.js'
import { generateClient } from './generate-client.js'

const database = await useDatabase()
beforeAll(generateClient)

function start(...args) {
  const child = spawn(
    process.execPath,
    ['--conditions=txscope-source', '--import=tsx', 'main.ts', '--port=0', ...args],
    {
      cwd: import.meta.dirname,
    },
  )
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  const stop = () => (child.kill('SIGINT'), ended)
  onTestFinished(stop)
  const ready = new Promise((resolve) => {
    child.stdout.on('data', () => output.includes('Ctrl-C stops it') && resolve(output))
    void ended.then(() => resolve(output))
  })
  return { ready, ended, stop }
}

const urlsIn = (output) => [...output.matchAll(/^\w+ and \w+: (\S+)$/gm)].map(([, url]) => url)

function send(url, method, user, body, headers = {}, signal = undefined) {
  return fetch(url, {
    method,
    body: body && JSON.stringify(body),
    headers: { 'x-user': user, 'content-type': 'application/json', ...headers },
    signal,
  })
}

test('one command starts both services, which answer the printed curl lines as those say', async () => {
  const api = start()
  const output = await api.ready
  const lines = [...output.matchAll(/^# .*\b(\d{3})\b.*\ncurl (.*)$/gm)]
  expect(lines, output).toHaveLength(6)
  for (const [, status, line] of lines) {
    const body = /-d '(.*?)'/.exec(line)?.[1]
    const response = await fetch(/http:\S+/.exec(line)[0], {
      method: /-X (\w+)/.exec(line)?.[1] ?? (body ? 'POST' : 'GET'),
      headers: [...line.matchAll(/-H '(.*?): (.*?)'/g)].map(([, name, value]) => [name, value]),
      body,
    })
    expect([line, response.status]).toEqual([line, Number(status)])
  }

  for (const url of urlsIn(output)) {
    const pay = (user, order) => send(`${url}/transfers`, 'POST', user, order, { 'idempotency-key': 'refused' })
    const responses = [
      await pay('ann', { from: 1, to: 2, amount: -1 }),
      await pay('', { from: 1, to: 2, amount: 1 }),
      await pay('ann', { from: 1, to: 2, amount: 10_000 }),
      await pay('bob', { from: 1, to: 2, amount: 1 }),
      await pay('ann', { from: 1, to: 9, amount: 1 }),
      await send(`${url}/accounts/9`, 'PATCH', 'ann', { name: 'a' }, { 'if-match': '*' }),
      await send(`${url}/accounts/1`, 'PATCH', 'ann', { name: 'a' }),
    ]
    expect(responses.map(({ status }) => status)).toEqual([400, 401, 402, 404, 404, 404, 428])
    const account = await (await send(`${url}/accounts/1`, 'GET', 'ann')).json()
    expect(account).toEqual({ id: 1, owner: 'ann', name: 'Rent', balance: 9500, version: 3 })
  }
  expect(await api.stop()).toEqual({ code: 0, output })
}, 180_000)

test('under 200 clients that resend to two instances, the ledger holds each 2xx exactly once and nothing else', async () => {
  const instances = ['express', 'fastify'].map((only) => start('--only', only, '--database', database.url))
  const outputs = await Promise.all(instances.map(({ ready }) => ready))
  const urls = outputs.flatMap(urlsIn)
  expect(urls, outputs.join('\n')).toHaveLength(2)
  const owners = ['ann', 'bob', 'cy']
  const accepted = []
  const counts = { replayed: 0, refused: 0 }

  async function transfer(number) {
    const from = (number % 3) + 1
    const to = ((from + (number % 2)) % 3) + 1
    // Every tenth is for more than the whole bank holds. The others together cannot empty an account.
    const order = { from, to, amount: number % 10 === 0 ? 50_000 : 1 + (number % 50), memo: `order ${number}` }
    const post = (instance, signal) =>
      send(
        `${urls[instance % 2]}/transfers`,
        'POST',
        owners[from - 1],
        order,
        { 'idempotency-key': order.memo },
        signal,
      )
    const untilAnswered = async (instance) => {
      const response = await post(instance)
      const body = await response.json()
      if (response.status === 503) return untilAnswered(instance + 1)
      if (response.headers.has('idempotent-replayed')) counts.replayed++
      return { status: response.status, ...(response.ok && { body }) }
    }

    // An impatient client hangs up, at whatever point its request has reached.
    if (number % 4 === 1) await post(number, AbortSignal.timeout(number)).catch(() => {})
    const [answer, duplicate] = await Promise.all([untilAnswered(number), untilAnswered(number + 1)])
    expect(duplicate).toEqual(answer)
    if (answer.status === 402) counts.refused++
    else accepted.push(answer.body)
  }
  await Promise.all(
    Array.from({ length: 200 }, async (_, client) => {
      await transfer(client)
      await transfer(client + 200)
    }),
  )

  expect([accepted.length, counts.refused]).toEqual([360, 40])
  expect(counts.replayed).toBeGreaterThanOrEqual(360)
  expect(await database.query('select * from bank_transfers order by id')).toEqual(accepted.sort((a, b) => a.id - b.id))
  const balances = [10_000, 10_000, 10_000]
  for (const { from, to, amount } of accepted) {
    balances[from - 1] -= amount
    balances[to - 1] += amount
  }
  expect(await database.column('select balance from bank_accounts order by id')).toEqual(balances)
}, 180_000)

test('a wrong argument gets the usage', async () => {
  expect(await start('--only', 'koa').ended).toEqual({ code: 1, output: expect.stringMatching(/"koa".*\nUsage:/) })
})

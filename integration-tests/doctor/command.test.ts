import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { freePort } from '@txscope/local-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '#support/database'
import { doctor } from './doctor.js'

const database = await useDatabase()
const { url } = database
const closed = `127.0.0.1:${await freePort()}`
const changed = (parts) => Object.assign(new URL(url), parts).href

describe('arguments', () => {
  test.for([
    ['postgresql://', url.replace(/^\w+/, 'postgresql')],
    ['capitals', url.replace(/^\w+/, 'POSTGRES')],
    ['a JDBC prefix', url.replace(/^\w+/, 'jdbc:postgresql')],
    ['quotes and a line end from a .env file', `"${url}"\r`],
    ["Prisma's parameters", `${url}?schema=public&connection_limit=5`],
    [
      'its host in the query',
      `${url.replace(new URL(url).host, '')}?host=${new URL(url).hostname}&port=${new URL(url).port}`,
    ],
  ])('a URL with %s is read', async ([, typed]) => {
    expect(await doctor([typed])).toMatchObject({ stderr: '', stdout: expect.stringContaining(database.name) })
  })

  test('DATABASE_URL is the default, and an argument wins over it', async () => {
    expect((await doctor(['--json'], { env: { DATABASE_URL: url } })).stdout).toMatch(/^\{"findings":\[/)
    expect((await doctor(['--', url], { env: { DATABASE_URL: `postgres://${closed}` } })).stderr).toBe('')
  })

  test.for([
    ['no URL', [], /set DATABASE_URL/],
    ['no scheme', [`app:hunter2@${closed}/shop`], /neither a database URL nor a file/],
    ['another scheme', [`mongodb://app:hunter2@${closed}`], /neither a database URL nor a file/],
    ['keywords', ['host=127.0.0.1 password=hunter2'], /neither a database URL nor a file/],
    ['a missing slash', [`postgres:/app:hunter2@${closed}`], /malformed/],
    ['a bad port', ['postgres://app:hunter2@127.0.0.1:port/shop'], /malformed/],
    ...[...'/?#'].map((sign) => [
      `a ${sign} in the password`,
      [`postgres://127.0.0.1:1${sign}hunter2@${closed}/shop`],
      /%2F/,
    ]),
    ['a database in memory', ['sqlite::memory:'], /in memory/],
    ['a closed port', [`postgres://app:hunter2@${closed}/shop`], /PostgreSQL at 127.0.0.1:\d+: nothing listens/],
    ['a closed MySQL port', [`mysql://app:hunter2@${closed}/shop`], /MySQL at 127.0.0.1:\d+: nothing listens/],
    ['a wrong password', [changed({ password: 'hunter2' })], /user or password is wrong/],
    ['no password', [changed({ password: '' })], /asks for a password/],
    ['a wrong database', [changed({ pathname: 'gone%1b' })], /"gone\\u001b" does not exist/],
    ['two URLs', [url, 'hunter2'], /one URL/],
    ['an unknown option', ['--password=hunter2'], /no option --password\./],
    ['an unknown short option', ['-phunter2'], /no option -p\./],
    ['a value for a switch', ['--json=false'], /takes no value/],
    ['no time', [url, '--older-than'], /takes a time/],
    ['a bad time', [url, '--older-than', 'soon'], /takes a time/],
    ['no interval', [url, '--watch', '0'], /from 200ms/],
  ])('%s gets one plain line, without the password, and exit code 2', async ([, args, message]) => {
    const { code, stdout, stderr } = await doctor(args)
    expect(stderr).toMatch(message)
    expect(stderr).toMatch(/^txscope-doctor: \P{C}+\n$/u)
    expect(stderr).not.toContain('hunter2')
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  })

  test('--help and --version need no database', async () => {
    expect(await doctor(['-h'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: txscope-doctor/) })
    expect(await doctor(['--version'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) })
  })

  test.for([
    [true, { isTTY: true }, []],
    [false, { isTTY: false }, []],
    [false, { isTTY: true }, ['--json']],
    [false, { isTTY: true, env: { NO_COLOR: '1' } }, []],
    [false, { isTTY: true, env: { TERM: 'dumb' } }, []],
  ])('colour is %s for %j %j', async ([hasColour, host, args]) => {
    expect((await doctor([url, ...args], host)).stdout.includes('\x1b[')).toBe(hasColour)
  })
})

describe('as a process', () => {
  const source = fileURLToPath(new URL('../../packages/doctor', import.meta.url))
  const tsx = createRequire(import.meta.url).resolve('tsx')

  function start(args, { from = source, cwd = from } = {}) {
    const env = { ...process.env, NODE_PATH: '' }
    const child = spawn(process.execPath, ['--import', tsx, join(from, 'src/bin.ts'), ...args], { cwd, env })
    onTestFinished(() => void child.kill('SIGKILL'))
    const output = { stdout: '', stderr: '' }
    for (const name in output) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    return { child, output, ended: once(child, 'close').then(([code, signal]) => ({ code, signal, ...output })) }
  }

  test('--watch looks again and again, outlasts a lost connection, and ends at Ctrl-C', async () => {
    const relay = await database.relay()
    const { child, output, ended } = start(['--watch', '200ms', relay.url, '--json'])
    const looks = () => output.stdout.split('\n').length - 1
    await expect.poll(looks, { timeout: 40_000 }).toBeGreaterThan(0)
    // Two, since the first may be a goodbye that nobody waits for.
    await Promise.race([1, 2].map((ahead) => relay.cutBefore(relay.flights + ahead)))
    await expect.poll(() => output.stderr, { timeout: 20_000 }).toMatch('Could not look')
    const before = looks()
    await expect.poll(looks, { timeout: 20_000 }).toBeGreaterThan(before)

    child.kill('SIGINT')
    expect((await ended).signal).toBe('SIGINT')
    expect(JSON.parse(output.stdout.split('\n')[1])).toHaveProperty('findings')
  })

  test('a watch ends quietly when its reader has gone', async () => {
    const { child, ended } = start([url, '--watch=0.2'])
    await once(child.stdout, 'data')
    child.stdout.destroy()
    expect(await ended).toMatchObject({ signal: null, stderr: '' })
  })

  test('a server that never answers gets one plain line', async () => {
    const relay = await database.relay()
    void relay.silenceBefore(1)
    const { ended } = start([`${relay.url}?sslmode=require`])
    expect(await ended).toMatchObject({ code: 2, stderr: expect.stringMatching(/^txscope-doctor: .*timeout.*\n$/) })
  })

  test("a client is taken from the current folder's project, or else asked for in one plain line", async () => {
    const from = mkdtempSync(join(tmpdir(), 'txscope-doctor-'))
    onTestFinished(() => rmSync(from, { recursive: true }))
    for (const part of ['src', 'package.json']) cpSync(join(source, part), join(from, part), { recursive: true })

    expect(await start([url], { from }).ended).toMatchObject({
      code: 2,
      stderr: 'txscope-doctor: This database needs the package pg. Install it with: npm install pg\n',
    })
    expect((await start([url], { from, cwd: source }).ended).stdout).toContain(database.name)
  })
})

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort } from '@txscope/local-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '../../integration-tests/support/database.js'
import { openBank } from './bank.js'
import { verdict } from './report.js'
import { planTransfers, runShift } from './shift.js'
import { txscopeTeller } from './txscope-teller.js'

const database = await useDatabase()
const scratchSchemas = () => database.column(`select nspname from pg_namespace where nspname like 'txscope%'`)

function start(url = '') {
  const temporary = mkdtempSync(join(tmpdir(), 'txscope-bank-test-'))
  chmodSync(temporary, 0o755)
  const child = spawn(process.execPath, ['--conditions=txscope-source', '--import=tsx', 'main.ts'], {
    cwd: import.meta.dirname,
    env: { ...process.env, DATABASE_URL: url, TXSCOPE_POSTGRES_BIN: 'embedded', TMPDIR: temporary },
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await ended
    rmSync(temporary, { recursive: true, force: true })
  })
  return {
    ended,
    sandboxes: () => readdirSync(temporary).filter((name) => name.startsWith('txscope-')),
    async interruptAt(pattern) {
      await expect.poll(() => output, { timeout: 50_000, interval: 5 }).toMatch(pattern)
      child.kill('SIGINT')
      child.kill('SIGINT')
      return ended
    },
  }
}

describe('the program', () => {
  test('on an embedded server, plain transactions corrupt balances and txscope does not', async () => {
    const bank = start()
    const { code, output } = await bank.ended
    expect(output).toMatch(/Transfers done +\d+ +[1-9]\d*\nTransfers failed +\d+ +0\n/)
    expect(output).toMatch(/Money gained or lost +\S+ +\$0\.00\nWrong balances +[1-5] +0\nDeadlocks +\d+ +0\n/)
    expect(code).toBe(0)
    expect(bank.sandboxes()).toEqual([])
  })

  test("in DATABASE_URL's database it touches no table of the owner's, and drops its schema", async () => {
    await database.query(`create table accounts as select 'mine' as note`)
    database.defer(() => database.query('drop table accounts'))
    expect(await start(database.url).ended).toMatchObject({ code: 0, output: expect.stringContaining('lost no cent') })
    expect(await scratchSchemas()).toEqual([])
    expect(await database.column('select note from accounts')).toEqual(['mine'])
  })

  test('Ctrl-C drops the schema', async () => {
    expect(await start(database.url).interruptAt(/^plain +[#.]/m)).toMatchObject({ code: 130 })
    expect(await scratchSchemas()).toEqual([])
  })

  test('Ctrl-C removes the embedded server, even while it starts', async () => {
    const bank = start()
    expect(await bank.interruptAt('Starting')).toMatchObject({ code: 130 })
    expect(bank.sandboxes()).toEqual([])
  })

  test('a DATABASE_URL that leads nowhere gets a plain message, without its password', async () => {
    const { code, output } = await start(`postgres://app:hunter2@127.0.0.1:${await freePort()}/bank`).ended
    expect(output).toMatch(/could not run: .*ECONNREFUSED.*\nCheck DATABASE_URL.*\n$/)
    expect(output).not.toContain('hunter2')
    expect(code).toBe(1)
  })
})

describe('the verdict', () => {
  const afterwards = (sql) => (transfer) => transfer().then(() => database.query(sql))

  test.for([
    ['a lost cent', afterwards('update accounts set cents = cents - 1 where id = 1'), 'off by -$0.01'],
    ['a misplaced cent', afterwards('update accounts set cents = cents + id * 2 - 3 where id < 3'), '2 balances'],
    ['a failed transfer', () => Promise.reject(new Error('refused')), '1 transfers failed'],
    ['a transfer that was only reported', async () => {}, 'ledger does not match'],
    ['a transfer made twice', (transfer) => transfer().then(transfer), 'ledger does not match'],
  ])('is against a teller after %s', async ([, tamper, complaint]) => {
    const pool = database.pool()
    const bank = await openBank(pool, 'public')
    database.defer(() => database.query('drop table accounts, ledger'))
    const honest = txscopeTeller(pool, 'public')
    const teller = { ...honest, transfer: (transfer) => tamper(() => honest.transfer(transfer)) }
    const result = await runShift({ bank, teller, transfers: planTransfers(1), atOnce: 1 })
    expect(verdict(result)).toEqual({ isSound: false, text: expect.stringContaining(complaint) })
  })
})

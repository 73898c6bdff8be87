import { useDatabase } from '#support/database'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, rowLock } from 'txscope'
import { expect, onTestFinished, test } from 'vitest'

const database = await useDatabase()
const { hostname: host, port, username: user, password } = new URL(database.url)

function managerWith(settings) {
  const pool = new pg.Pool({ host, port: Number(port), user, password, database: database.name, ...settings })
  onTestFinished(() => pool.end())
  return createTransactionManager({ driver: pgDriver(pool) })
}

test.each([
  ['no password', { password: () => undefined }, /password must be a/],
  ['a password that is no string', { password: () => 7 }, /Password must be a string/],
  ['SSL that the server lacks', { ssl: true }, /does not support SSL/],
])('a pool with %s fails at the first attempt', async (_, settings, message) => {
  const txm = managerWith(settings)
  let attempts = 0
  const running = txm.run((tx) => {
    attempts++
    return tx.query('select 1')
  })
  await expect(running).rejects.toThrow(message)
  expect(attempts).toBe(1)
})

test('a lock on a table with no column id hints at the key option', async () => {
  await database.query('create table people (name text primary key)')
  const running = managerWith({}).run({ locks: [rowLock('people', ['Ann'])] }, () => {})
  await expect(running).rejects.toMatchObject({ code: '42703', hint: expect.stringContaining('key option') })
})

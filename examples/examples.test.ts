import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { findMongodb, findNats } from '@txscope/local-servers'
import { expect, test } from 'vitest'
import { useDatabase } from '../integration-tests/support/database.js'

const database = await useDatabase()
const nats = findNats()
const mongodb = findMongodb()

// Each example ends by printing what it reads back from the database, outside any scope.
const OUTCOMES = {
  'batch-import.ts': ['Skipped Ben: check-violation', 'Skipped Cy: unique-violation', 'Imported Ada, Di'],
  'book-seat.ts': ['1 of 5 guests got the seat', '1 booking'],
  'consistent-report.ts': ['In a snapshot: 500 + 500 = 1000', 'Without one: 400 + 700 = 1100'],
  'doctors-on-call.ts': ['1 of 2 doctors left', '1 on call'],
  'document-version.ts': ['Bob edited version 1, but it is now 2. He reloads.', 'Version 3: Agenda, budget, holidays'],
  'enqueue-job.ts': ['Ada again: unique-violation', 'A job for ben@example.com', 'A job for ada@example.com'],
  'last-items.ts': ['3 of 10 buyers got one', '3 orders, 0 in stock'],
  'mongodb-shop.ts': [
    '3 of 10 buyers got one',
    'The same cart again: the same order',
    '3 orders, 3 announced, 0 in stock',
  ],
  'order-saga.ts': [
    'Order 1 is on its way',
    'Order 1 is on its way',
    'Order 2 failed at "charge" and was undone',
    'Order 3 failed at "ship" and was undone',
    '4 lamps in stock, 2 charges, 1 refunded',
  ],
  'outbox-nats.ts': ['Sending "placed" again', 'Rolled back, so never sent', 'The consumer saw: placed, paid, shipped'],
  'transfer.ts': ['alice paid bob 30', 'bob paid alice 5', 'alice cannot afford 1000', 'alice has 75', 'bob has 125'],
  'two-server-transfer.ts': ['alice paid bob 30', '1000 is too much: check-violation', 'alice has 70', 'bob has 130'],
}

test.for(Object.keys(OUTCOMES))('%s has its outcome, and leaves no table behind', async (file, { signal, skip }) => {
  skip(file === 'outbox-nats.ts' && nats.missing, nats.title('It'))
  skip(file === 'mongodb-shop.ts' && mongodb.missing, mongodb.title('It'))
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--conditions=txscope-source', '--import=tsx', file],
    { cwd: import.meta.dirname, env: { ...process.env, DATABASE_URL: database.url }, signal },
  )
  expect(stdout.trimEnd().split('\n').toSorted()).toEqual(OUTCOMES[file].toSorted())
  expect(stderr).toBe('')
  expect(await database.column('select relname from pg_stat_user_tables')).toEqual([])
})

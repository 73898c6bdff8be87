import { expect, test } from 'vitest'
import { limitVariables } from '../src/connection/limit-variables.js'

const MYSQL = { variables: new Set(['max_execution_time']) }
const MARIADB = { variables: new Set(['max_statement_time', 'idle_transaction_timeout']) }
const limits = { lockTimeoutMs: 1, statementTimeoutMs: 250, idleTimeoutMs: 1_001 }
const locks = { innodb_lock_wait_timeout: 1, lock_wait_timeout: 1 }

test.each([
  ['MySQL', MYSQL, { ...locks, max_execution_time: 250, wait_timeout: 2 }],
  ['MariaDB', MARIADB, { ...locks, max_statement_time: 0.25, idle_transaction_timeout: 2 }],
])('%s gets its own variables, in their own units, and never a 0', (_, server, expected) => {
  expect(Object.fromEntries(limitVariables(limits, server))).toEqual(expected)
})

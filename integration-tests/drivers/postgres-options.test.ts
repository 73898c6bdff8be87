import { useDatabase } from '#support/database'
import { conformanceCases } from '@txscope/testing/conformance'
import pg from 'pg'
import { describe, test } from 'vitest'
import { postgresTarget } from './postgres-target.js'

const database = await useDatabase()

const { BOOL, BYTEA, INT2, INT8, JSON, JSONB, TIMESTAMPTZ, UUID } = pg.types.builtins
const TEXT_ARRAY = 1009

/** The suite compares the integers and text in its own rows. pg/pool-options.test.ts changes those too. */
const types = new pg.TypeOverrides()
types.setTypeParser(INT8, BigInt)
for (const oid of [BOOL, BYTEA, INT2, JSON, JSONB, TIMESTAMPTZ, UUID, TEXT_ARRAY]) {
  types.setTypeParser(oid, (text) => ({ text }))
}

const SESSION = [
  'DateStyle=German,DMY',
  'IntervalStyle=sql_standard',
  'TimeZone=Pacific/Kiritimati',
  'bytea_output=escape',
  'standard_conforming_strings=off',
  'backslash_quote=off',
  'extra_float_digits=-15',
  'array_nulls=off',
  'transform_null_equals=on',
  'quote_all_identifiers=on',
  'client_encoding=LATIN1',
  'client_min_messages=error',
]

/** Each with the groups that it can bear on. */
const POOLS: [string, pg.PoolConfig, RegExp][] = [
  [
    'parsers, binary results and session settings',
    { types, binary: true, client_encoding: 'latin1', options: SESSION.map((setting) => `-c ${setting}`).join(' ') },
    /^(?:transactions|savepoints|row locks|buffered writes|claim|versioning|idempotency|classify|features):/,
  ],
  [
    'a pipeline, limits, short-lived clients of its own class, and serializable as the default',
    {
      Client: class extends pg.Client {},
      pipeline: true,
      query_timeout: 120_000,
      statement_timeout: 120_000,
      lock_timeout: 120_000,
      idle_in_transaction_session_timeout: 120_000,
      maxUses: 3,
      maxLifetimeSeconds: 1,
      options: '-c default_transaction_isolation=serializable',
    },
    // The transfers turn retry off, and at this level waiting for a row ends in a conflict.
    /^(?:row locks(?!: transfers)|buffered writes|claim|versioning|deadlines|idempotency):/,
  ],
]

describe.each(POOLS)('conformance of the PostgreSQL driver on a pool with %s', (_title, config, groups) => {
  for (const { name, run } of conformanceCases(postgresTarget(database, config))) {
    if (groups.test(name)) test(name, run)
  }
})

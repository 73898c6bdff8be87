import { useDatabase } from '#support/database'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { postgresTarget } from './postgres-target.js'

const database = await useDatabase()

describe('conformance of the PostgreSQL driver', () => {
  for (const { name, run } of conformanceCases(postgresTarget(database))) test(name, run)
})

describe('conformance of the PostgreSQL driver with prepare', () => {
  for (const { name, run } of conformanceCases(postgresTarget(database, {}, { prepare: true }))) {
    if (/^(?:savepoints|buffered writes|claim|versioning|idempotency|classify|cuts):/.test(name)) test(name, run)
  }
})

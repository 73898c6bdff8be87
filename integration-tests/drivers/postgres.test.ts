import { useDatabase } from '#support/database'
import { conformanceCases } from '@txscope/testing/conformance'
import { describe, test } from 'vitest'
import { postgresTarget } from './postgres-target.js'

const database = await useDatabase()

describe('conformance of the PostgreSQL driver', () => {
  for (const { name, run } of conformanceCases(postgresTarget(database))) test(name, run)
})

import { createRequire } from 'node:module'
import { scopedPrisma } from '@txscope/prisma'
import { expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import * as generated from '../../tools/prisma-6/generated/postgres/client.js'
import * as rustEngine from '../../tools/prisma-6/generated/rust-engine/client.js'
import { prismaClientOf } from '../orms/clients/prisma.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { postgresTarget } from '../orms/postgres-target.js'
import { describeCalls } from './describe-calls.js'
import { describeHelpers } from './describe-helpers.js'
import { describeSeparation } from './describe-separation.js'
import { tables } from './tables.js'

// The adapter that a Prisma 6 project has installed.
vi.mock('@prisma/adapter-pg', () =>
  createRequire(new URL('../../tools/prisma-6/', import.meta.url))('@prisma/adapter-pg'),
)

const database = await useDatabase()
await database.query(tables.postgres)

const target = { database, generated, createManager: () => createManager(database), hasTableLocks: true }

describeCalls(target)
describeSeparation(target)
describeHelpers(target)
describeConformance(prismaClientOf(generated.PrismaClient), postgresTarget(database))

test('a client on the Rust engine is refused at set-up, with the way out', () => {
  const create = (adapter) => {
    const client = new rustEngine.PrismaClient({ adapter })
    // It starts to load the engine at once, and the tests have not downloaded it.
    client._engine.libraryInstantiationPromise.catch(() => {})
    return client
  }
  expect(() => scopedPrisma(createManager(database), create)).toThrow(/Set engineType = "client"/)
})

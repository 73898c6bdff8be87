// The manual's recipe.
import { scopedKysely } from '@txscope/kysely'
import { pgDriver } from '@txscope/pg'
import { scopedPrisma } from '@txscope/prisma'
import { Kysely } from 'kysely'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { PrismaClient } from '#prisma/postgres'

function connect() {
  const pool = new pg.Pool({
    connectionString: process.env.RELOADED_URL,
    application_name: 'reloaded',
    idleTimeoutMillis: 0,
  })
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  const db = scopedKysely(txm, (dialect) => new Kysely({ dialect }))
  const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
  return { pool, txm, db, prisma }
}

globalThis.database ??= connect()
export const { pool, txm, db, prisma } = globalThis.database

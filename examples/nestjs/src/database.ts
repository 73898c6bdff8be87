import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })

// Decorators run when a class is defined, before anything is injected, so the manager is a plain export.
export const txm = createTransactionManager({ driver: pgDriver(pool) })

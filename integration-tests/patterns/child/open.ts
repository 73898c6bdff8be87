import { createTransactionManager, type TransactionManager } from 'txscope'
import type { Driver } from 'txscope/driver'

const endings: (() => unknown)[] = []

/** A manager on a URL or an SQLite file. Each driver is loaded only if it is needed, since start-up is slow. */
export async function open(address: string, disguise = (driver: Driver) => driver): Promise<TransactionManager> {
  return createTransactionManager({ driver: disguise(await driverFor(address)) })
}

/** Has `stopAll` call it. */
export function endWith(ending: () => unknown): void {
  endings.push(ending)
}

export async function stopAll(): Promise<void> {
  for (const ending of endings.splice(0).reverse()) await ending()
}

export function tell(told: unknown): void {
  process.send?.({ told })
}

/** Tells the test where the process stands, and stays there to be killed. */
export function park(where: string): Promise<never> {
  tell(where)
  return new Promise(() => {})
}

export async function driverFor(address: string): Promise<Driver> {
  if (address.startsWith('postgres')) {
    const [{ default: pg }, { pgDriver }] = await Promise.all([import('pg'), import('@txscope/pg')])
    const pool = new pg.Pool({ connectionString: address, max: 40 })
    endWith(() => pool.end())
    return pgDriver(pool)
  }
  if (address.startsWith('mysql')) {
    const [{ createPool }, { mysqlDriver }] = await Promise.all([import('mysql2/promise'), import('@txscope/mysql')])
    const pool = createPool({ uri: address, connectionLimit: 40 })
    endWith(() => pool.end())
    return mysqlDriver(pool)
  }
  const [{ default: Database }, { sqliteDriver }] = await Promise.all([
    import('better-sqlite3'),
    import('@txscope/sqlite'),
  ])
  const database = new Database(address)
  database.pragma('synchronous = off')
  endWith(() => database.close())
  return sqliteDriver(database)
}

import pg from 'pg'
import type { Books } from './books.js'
import { openLedger } from './ledger.js'
import { openMongodbLedger } from './mongodb-ledger.js'
import { openMysqlLedger } from './mysql-ledger.js'
import { openShop } from './shop.js'

export type BooksKind = 'ledger' | 'shop' | 'mysql ledger' | 'mongodb ledger'

/** Makes the tables, for the ids from 1 to `size`. */
export async function openBooks(kind: BooksKind, url: string, size: number): Promise<Books> {
  if (kind === 'mysql ledger') return openMysqlLedger(url, size)
  if (kind === 'mongodb ledger') return openMongodbLedger(url, size)
  const admin = new pg.Client(url)
  await admin.connect()
  return kind === 'shop' ? openShop(admin, size) : openLedger(admin, size)
}

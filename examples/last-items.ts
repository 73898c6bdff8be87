// Ten buyers want the last three items. Under the row lock, the stock that a buyer reads is still there when they buy.
import { rowLock, scopedDialect } from '@txscope/kysely'
import { pgDriver } from '@txscope/pg'
import { Kysely } from 'kysely'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

interface Tables {
  products: { sku: string; stock: number }
  orders: { sku: string; buyer: number }
}

await using database = await openDatabase(`
  create table products (sku text primary key, stock int not null);
  create table orders (sku text references products, buyer int);
  insert into products values ('teapot', 3)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })
const db = new Kysely<Tables>({ dialect: scopedDialect(txm) })

function buy(sku: string, buyer: number): Promise<boolean> {
  return txm.run({ locks: [rowLock(db, 'products', [sku], { key: 'sku', required: true })] }, async (tx) => {
    const [[product]] = tx.locked
    if (product.stock === 0) return false
    await db
      .updateTable('products')
      .set('stock', product.stock - 1)
      .where('sku', '=', sku)
      .execute()
    await db.insertInto('orders').values({ sku, buyer }).execute()
    return true
  })
}

const bought = await Promise.all(Array.from({ length: 10 }, (_, buyer) => buy('teapot', buyer)))
console.log(`${bought.filter(Boolean).length} of ${bought.length} buyers got one`)

const orders = await db.selectFrom('orders').selectAll().execute()
const { stock } = await db.selectFrom('products').select('stock').executeTakeFirstOrThrow()
console.log(`${orders.length} orders, ${stock} in stock`)

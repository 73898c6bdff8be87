import { outboxSql } from '@txscope/patterns'
import { idempotencySql } from '@txscope/pg'
import type pg from 'pg'
import type { Account } from '../contenders/contender.js'
import { checkBalances, type Books } from './books.js'

const WRITTEN = ['orders', 'order_lines', 'payments', 'txscope_idempotency_keys', 'txscope_outbox']

function tablesFor(size: number): string {
  const ids = `generate_series(1, ${size}) as id`
  return `
    drop table if exists payments, order_lines, orders, products, customers, addresses, regions;
    create table regions (id int primary key, tax_percent int not null);
    create table addresses (id int primary key, region_id int not null references regions);
    create table customers (id int primary key, address_id int not null references addresses);
    create table products (id int primary key, cents int not null);
    create table orders (id uuid primary key, customer_id int not null references customers, address_id int not null);
    create table order_lines (order_id uuid primary key references orders, product_id int not null, quantity int not null);
    create table payments (order_id uuid primary key references orders, cents int not null);
    insert into regions select id, id % 25 from generate_series(0, 49) as id;
    insert into addresses select id, id % 50 from ${ids};
    insert into customers select id, id from ${ids};
    insert into products select id, 100 + id % 900 from ${ids};
    analyze regions, addresses, customers, products`
}

/** For each id, what was ordered of that product less what that customer ordered, as a tally's changes count it. */
const BALANCES = `
  select id, sum(quantity)::int as balance from (
    select id, 0 as quantity from products
    union all select product_id, quantity from order_lines
    union all select customer_id, -quantity from orders join order_lines on order_id = id
  ) as moves group by id order by id`

/** The orders that have the right payment, a message, and a key whose result names them. */
const WHOLE_ORDERS = `
  select count(distinct o.id)::int as count from orders o
  join order_lines l on l.order_id = o.id
  join products p on p.id = l.product_id
  join addresses a on a.id = o.address_id
  join regions r on r.id = a.region_id
  join payments y on y.order_id = o.id and y.cents = l.quantity * p.cents * (100 + r.tax_percent) / 100
  join txscope_outbox m on m.message_key = o.id::text and strpos(m.payload, o.id::text) > 0
  join txscope_idempotency_keys k on substring(k.result from '[0-9a-f-]{36}') = o.id::text`

/** The books of the order workload, with `size` customers and as many products. */
export async function openShop(admin: pg.Client, size: number): Promise<Books> {
  for (const sql of [tablesFor(size), ...idempotencySql, ...outboxSql.postgresql]) await admin.query(sql)
  const counts = new Map(WRITTEN.map((table) => [`rows in ${table}`, `select count(*)::int as count from ${table}`]))
  counts.set('whole orders', WHOLE_ORDERS)
  return {
    async reset() {
      await admin.query(`truncate ${WRITTEN.join(', ')}`)
    },
    async check(tallies) {
      const done = tallies.reduce((sum, tally) => sum + tally.done, 0)
      for (const [what, sql] of counts) {
        const count = (await admin.query<{ count: number }>(sql)).rows[0]?.count
        if (count !== done) throw new Error(`There are ${count} ${what}, but ${done} orders were acknowledged.`)
      }
      checkBalances((await admin.query<Account>(BALANCES)).rows, tallies)
    },
    close: () => admin.end(),
  }
}

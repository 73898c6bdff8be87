import type { EntitySubscriberInterface } from 'typeorm'
import { beforeAll, beforeEach } from 'vitest'
import { openSource, type Target, type Typeorm } from './targets.js'

export interface Account {
  id: number
  name: string
  balance: number
  note: string | null
  version: number
  orders?: Order[]
}

export interface Order {
  id: number
  item: string
  account?: Account
  deletedAt: Date | null
}

const KEYS = {
  postgresql: 'serial primary key',
  mysql: 'integer primary key auto_increment',
  sqlite: 'integer primary key autoincrement',
}

export function entitiesOf({ EntitySchema }: Typeorm, system: Target['system']) {
  const id = { type: 'integer', primary: true, generated: true } as const
  const Accounts = new EntitySchema<Account>({
    name: 'Account',
    tableName: 'accounts',
    columns: {
      id,
      name: { type: 'varchar' },
      balance: { type: 'integer' },
      note: { type: 'varchar', nullable: true },
      version: { type: 'integer', name: 'row_version', version: true },
    },
    relations: { orders: { type: 'one-to-many', target: 'Order', inverseSide: 'account', cascade: true } },
  })
  const deletedAt = { type: system === 'postgresql' ? 'timestamp' : 'datetime', name: 'deleted_at' } as const
  const Orders = new EntitySchema<Order>({
    name: 'Order',
    tableName: 'orders',
    columns: { id, item: { type: 'varchar' }, deletedAt: { ...deletedAt, deleteDate: true, nullable: true } },
    relations: {
      account: { type: 'many-to-one', target: 'Account', inverseSide: 'orders', joinColumn: { name: 'account_id' } },
    },
  })
  return { Accounts, Orders }
}

/** Ann and Bob, with the ids 1 and 2 and 100 each. */
export function resetShop({ exec }: Target): Promise<unknown> {
  return exec(`
    delete from orders; delete from accounts;
    insert into accounts (id, name, balance, row_version) values (1, 'Ann', 100, 1), (2, 'Bob', 100, 1)`)
}

/** Makes the tables for the tests around it, and returns the function that opens them. */
export function useShop(target: Target) {
  const { system, typeorm } = target
  beforeAll(() =>
    target.exec(`
      drop table if exists orders; drop table if exists accounts;
      create table accounts (
        id ${KEYS[system]}, name varchar(40) not null unique, balance integer not null check (balance >= 0),
        note varchar(40), row_version integer not null
      );
      create table orders (
        id ${KEYS[system]}, item varchar(40) not null, account_id integer,
        deleted_at ${system === 'postgresql' ? 'timestamp' : 'datetime(6)'}
      );
      ${system === 'postgresql' ? 'alter sequence accounts_id_seq restart 3' : 'select 1'}`),
  )
  beforeEach(async () => void (await resetShop(target)))

  return async ({ poolSize = 1, subscriber, plain = false, options }: ShopOptions = {}) => {
    const { Accounts, Orders } = entitiesOf(typeorm, system)
    const txm = target.createManager(poolSize)
    const source = await openSource(target, plain ? undefined : txm, { entities: [Accounts, Orders], ...options })
    if (subscriber) source.subscribers.push(subscriber)
    const [accounts, orders] = [source.getRepository(Accounts), source.getRepository(Orders)]
    return { txm, source, accounts, orders, Accounts, Orders }
  }
}

interface ShopOptions {
  poolSize?: number
  subscriber?: EntitySubscriberInterface
  /** Whether TypeORM connects by itself. */
  plain?: boolean
  options?: object
}

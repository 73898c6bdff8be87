import { pgModule } from '@txscope/pg'
import type pg from 'pg'
import { DataSource, EntitySchema, type EntityManager } from 'typeorm'
import type { Client, Entries, Orm, OwnTransaction } from '../conformance/client.js'

const LEVELS = { 'read committed': 'READ COMMITTED', serializable: 'SERIALIZABLE' } as const

export const Entry = new EntitySchema<{ id: number; amount: number; parentId?: number }>({
  name: 'Entry',
  tableName: 'entries',
  columns: {
    id: { type: 'int', primary: true },
    amount: { type: 'int' },
    parentId: { type: 'int', name: 'parent_id', nullable: true },
  },
})

export const typeormClient: Client<pg.Pool> = {
  name: 'TypeORM',
  open: (txm) => typeormOrm(new DataSource({ type: 'postgres', driver: pgModule(txm), entities: [Entry] })),
}

/** For any database. `source` must list `Entry`. */
export async function typeormOrm(source: DataSource): Promise<Orm> {
  await source.initialize()
  return {
    ...entries(source.manager),
    transaction: (fn, isolation) =>
      isolation
        ? source.transaction(LEVELS[isolation], (own) => fn(handle(own)))
        : source.transaction((own) => fn(handle(own))),
    close: () => source.destroy(),
  }
}

function handle(own: EntityManager): OwnTransaction {
  return { ...entries(own), nested: (fn) => own.transaction((inner) => fn(handle(inner))) }
}

function entries(manager: EntityManager): Entries {
  const repository = manager.getRepository(Entry)
  return {
    insert: (id, amount, parentId) => repository.insert({ id, amount, parentId }),
    add: (id, change) => repository.increment({ id }, 'amount', change),
    read: async (id) => (await repository.findOneBy({ id }))?.amount,
    raw: (sql) => manager.query(sql),
  }
}

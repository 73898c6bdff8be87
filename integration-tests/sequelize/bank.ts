import { DataTypes, Model, type Sequelize } from 'sequelize'
import type { System } from './systems.js'

/** A model or an instance, whose attributes and associations' methods Sequelize adds at run time. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

const KEY = { type: DataTypes.INTEGER, primaryKey: true }

/** Accounts are paranoid, and have notes. Marks stand for events. */
export function defineBank(sequelize: Sequelize) {
  class Account extends Model {}
  Account.init(
    { id: { ...KEY }, balance: { type: DataTypes.INTEGER, validate: { max: 5000 } } },
    { sequelize, modelName: 'account', underscored: true, paranoid: true, createdAt: false, updatedAt: false },
  )
  const Note = sequelize.define('note', { id: { ...KEY } }, { underscored: true, timestamps: false })
  const Mark = sequelize.define('mark', { id: { ...KEY } }, { timestamps: false })
  Account.hasMany(Note, { constraints: false })
  Note.belongsTo(Account, { constraints: false })
  return { sequelize, Account: Account as Untyped, Note: Note as Untyped, Mark: Mark as Untyped }
}

export type Bank = ReturnType<typeof defineBank>

/** A manager and the models, on new tables with their first rows. */
export async function openBank(on: System, poolSize?: number) {
  const txm = on.createManager(poolSize)
  const bank = defineBank(on.scoped(txm))
  await bank.sequelize.sync({ force: true })
  await resetBank(on)
  const balances = () => on.database.column('select balance from accounts where deleted_at is null order by id')
  const marks = () => on.database.column('select id from marks order by id')
  return { txm, ...bank, balances, marks }
}

export async function resetBank({ database }: System): Promise<void> {
  for (const table of ['accounts', 'notes', 'marks']) await database.query(`delete from ${table}`)
  await database.query('insert into accounts (id, balance) values (1, 1000), (2, 1000)')
  await database.query('insert into notes (id, account_id) values (1, 1)')
}

export async function storedBank({ database }: System) {
  return {
    accounts: await database.query('select id, balance, deleted_at is null as live from accounts order by id'),
    notes: await database.query('select id, account_id from notes order by id'),
    marks: await database.column('select id from marks order by id'),
  }
}

import { scopedSequelize } from '@txscope/pg'
import type pg from 'pg'
import { DataTypes, QueryTypes, Sequelize, Transaction, type Model } from 'sequelize'
import type { Client, Entries, Orm, OwnTransaction } from '../conformance/client.js'

const { READ_COMMITTED, SERIALIZABLE } = Transaction.ISOLATION_LEVELS
const LEVELS = { 'read committed': READ_COMMITTED, serializable: SERIALIZABLE }

export const sequelizeClient: Client<pg.Pool> = {
  name: 'Sequelize',
  seesTransactions: true,
  open: (txm) => sequelizeOrm(scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))),
}

/** For any database. */
export function sequelizeOrm(sequelize: Sequelize): Orm {
  const Entry = sequelize.define<Model<{ id: number; amount: number; parentId?: number }>>(
    'entry',
    { id: { type: DataTypes.INTEGER, primaryKey: true }, amount: DataTypes.INTEGER, parentId: DataTypes.INTEGER },
    { tableName: 'entries', underscored: true, timestamps: false },
  )
  const entries = (transaction?: Transaction): Entries => ({
    insert: (id, amount, parentId) => Entry.create({ id, amount, parentId }, { transaction }),
    add: (id, change) => Entry.increment('amount', { by: change, where: { id }, transaction }),
    read: async (id) => (await Entry.findByPk(id, { transaction }))?.getDataValue('amount'),
    raw: (sql) => sequelize.query<Record<string, unknown>>(sql, { type: QueryTypes.SELECT, transaction }),
  })
  const handle = (transaction: Transaction): OwnTransaction => ({
    ...entries(transaction),
    nested: (fn) => sequelize.transaction({ transaction }, (inner) => fn(handle(inner))),
  })
  return {
    ...entries(),
    transaction: (fn, isolation) =>
      sequelize.transaction({ isolationLevel: isolation && LEVELS[isolation] }, (own) => fn(handle(own))),
    close: () => sequelize.close(),
  }
}

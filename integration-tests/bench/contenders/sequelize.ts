import { DataTypes, Sequelize, Transaction, type Model, type ModelStatic } from 'sequelize'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

const { READ_COMMITTED, SERIALIZABLE } = Transaction.ISOLATION_LEVELS

export function defineAccounts(sequelize: Sequelize): ModelStatic<Model<Account> & Account> {
  return sequelize.define<Model<Account> & Account>(
    'account',
    { id: { type: DataTypes.INTEGER, primaryKey: true }, balance: DataTypes.INTEGER },
    { timestamps: false },
  )
}

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const sequelize = new Sequelize(url, { logging: false, pool: { max: POOL_SIZE, idle: 3_600_000 } })
  const accounts = defineAccounts(sequelize)
  const isolationLevel = isolation === 'serializable' ? SERIALIZABLE : READ_COMMITTED
  const locking = locks ? { order: ['id'], lock: Transaction.LOCK.NO_KEY_UPDATE } : {}

  async function transfer(from: number, to: number, amount: number): Promise<void> {
    try {
      await sequelize.transaction({ isolationLevel }, async (transaction) => {
        const rows = await accounts.findAll({ where: { id: [from, to] }, transaction, ...locking })
        const [source, target] = balancesOf(rows, from)
        await accounts.update({ balance: source - amount }, { where: { id: from }, transaction })
        await accounts.update({ balance: target + amount }, { where: { id: to }, transaction })
      })
    } catch (error) {
      // Sequelize keeps the database's error, which has the code, in `original`.
      throw (error as { original?: unknown }).original ?? error
    }
  }

  return {
    transfer: (from, to, amount) => withRetries(onRetry, () => transfer(from, to, amount)),
    close: () => sequelize.close(),
  }
}

import type { TransactionManager } from '../../index.js'

/** What one Sequelize needs for one database system: stand-ins for its connections, which send to the current scope. */
export interface SequelizeBackend<Options extends { readonly dialectModule: object } = { dialectModule: object }> {
  /** What the Sequelize must be made with. */
  readonly options: Options
  /** Throws if the Sequelize has options that the system cannot honour. */
  check(config: Readonly<Record<string, unknown>>, options: Readonly<Record<string, unknown>>): void
  /** Called whenever Sequelize's pool hands out a stand-in. If `isForReads`, the stand-in sends to `txm.readPool`. */
  lend?(connection: object, purpose: 'statement' | 'transaction', isForReads?: boolean): void
}

const BACKEND = Symbol.for('txscope.sequelize-backend')

interface Offer {
  readonly [BACKEND]?: (txm: TransactionManager) => SequelizeBackend
}

/** Attaches a driver's backend to its pool, where the Sequelize package finds it without an import. Returns `pool`. */
export function offerSequelizeBackend<Pool extends object>(
  pool: Pool,
  create: (txm: TransactionManager<Pool>) => SequelizeBackend,
): Pool {
  return Object.defineProperty(pool, BACKEND, { value: create })
}

/** A new backend from the manager's driver, if that offers one. */
export function sequelizeBackendOf(txm: TransactionManager): SequelizeBackend | undefined {
  return (txm.pool as Offer | undefined)?.[BACKEND]?.(txm)
}

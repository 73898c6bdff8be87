// As much of Sequelize 6 as the set-up uses. The core imports no ORM, not even for its types.

/** The options of one of Sequelize's calls. */
export interface CallOptions {
  transaction?: OwnTransaction | null | undefined
  instance?: Instance | null | undefined
  [name: string | symbol]: unknown
}

/** One of Sequelize's transactions or savepoints. */
export interface OwnTransaction {
  readonly parent?: OwnTransaction | null | undefined
  finished?: 'commit' | 'rollback'
  commit: () => Promise<void>
  rollback: () => Promise<void>
  afterCommit: (hook: AfterCommitHook) => void
}

export type AfterCommitHook = (this: OwnTransaction, transaction: OwnTransaction) => unknown

export interface Instance {
  readonly sequelize: object
}

export interface Model {
  readonly sequelize: Sequelize
  readonly prototype: object
  hasHook(name: string): boolean | undefined
}

type Members = Readonly<Record<string, unknown>>

export interface Sequelize {
  readonly config: Readonly<Record<string, unknown>>
  readonly options: Readonly<Record<string, unknown>>
  readonly models: Readonly<Record<string, Model>>
  readonly Sequelize: {
    readonly Model: Members & { readonly prototype: Members }
    /** Private: the namespace that was given to `useCLS`. */
    readonly _cls?: { get(key: 'transaction'): OwnTransaction | null | undefined }
    readonly Transaction: new (sequelize: Sequelize) => OwnTransaction
  }
  addHook(name: string, hook: (...args: never[]) => void): unknown
  hasHook(name: string): boolean | undefined
  query: (sql: unknown, options?: CallOptions) => Promise<unknown>
  transaction: (options?: CallOptions | Body, body?: Body) => Promise<unknown>
}

/** The function of a managed transaction. */
export type Body = (transaction: OwnTransaction) => unknown

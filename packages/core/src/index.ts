export type { ErrorKind } from './classify.js'
export type { TransactionalDecorator } from './manager/decorator.js'
export {
  CommitUnknownError,
  IdempotencyMismatchError,
  InvalidOptionsError,
  LimitExceededError,
  LockUnavailableError,
  PropagationError,
  ReadOnlyError,
  RetriesExhaustedError,
  RollbackOnlyError,
  RowNotFoundError,
  StoredFormatError,
  TransactionClosedError,
  TransactionError,
  TransactionTimeoutError,
  UnstorableValueError,
  UnsupportedError,
  VersionConflictError,
  type Version,
} from './errors.js'
export type { Durations, SlowOptions, TransactionEvent, TransactionEvents } from './observers/events.js'
export type { HookErrorHandler, HookErrorInfo } from './observers/hook-runner.js'
export { advisoryLock, rowLock, tableLock } from './locks/lock.js'
export type {
  AdvisoryLock,
  AdvisoryLockOptions,
  Lock,
  Locked,
  RequiredRowLock,
  RequiredRowLockOptions,
  RowForEach,
  RowKey,
  RowLock,
  RowLockOptions,
  TableLock,
  TableLockOptions,
} from './locks/lock.js'
export { createTransactionManager } from './manager/create-transaction-manager.js'
export type { Isolation, IsolationName } from './isolation.js'
export type { ManagerOptions } from './manager/manager-options.js'
export type { IdempotencyKey, Propagation, ReplicaMode, RetryOptions, ScopeOptions } from './options/options.js'
export type { RowKeyPart, RowLockMode, TableLockMode } from './port/locks.js'
export type { SqlCondition, Where } from './port/operations.js'
export type { TransactionManager } from './manager/transaction-manager.js'
export type * from './transaction/transaction.js'

export type { ErrorKind } from './classify.js'
export type { TransactionalDecorator } from './decorator.js'
export {
  CommitUnknownError,
  IdempotencyMismatchError,
  InvalidOptionsError,
  LimitExceededError,
  LockUnavailableError,
  PropagationError,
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
export type { Durations, SlowOptions, TransactionEvent, TransactionEvents } from './events.js'
export type { HookErrorHandler, HookErrorInfo } from './hook-runner.js'
export { advisoryLock, rowLock, tableLock } from './locks/lock.js'
export type {
  AdvisoryLock,
  AdvisoryLockOptions,
  Lock,
  Locked,
  RowKey,
  RowLock,
  RowLockOptions,
  TableLock,
  TableLockOptions,
} from './locks/lock.js'
export { createTransactionManager } from './manager.js'
export type { Isolation, IsolationName } from './isolation.js'
export type { ManagerOptions } from './options/manager-options.js'
export type { IdempotencyKey, Propagation, RetryOptions, ScopeOptions } from './options/options.js'
export type { RowKeyPart, RowLockMode, TableLockMode } from './port/locks.js'
export type { SqlCondition, Where } from './port/operations.js'
export type { TransactionManager } from './transaction-manager.js'
export type * from './transaction.js'

export { outboxSql, sagaSql, twoPhaseSql } from './dialects/migration-sql.js'
export {
  LeftPreparedError,
  PublishTimeoutError,
  RowUnchangedError,
  SagaFailedError,
  SagaInterruptedError,
} from './errors.js'
export { createOutbox, type Outbox } from './outbox/create-outbox.js'
export type { FailedMessage } from './outbox/failed-messages.js'
export type { Message, NewMessage } from './outbox/message.js'
export type { RelayOptions } from './outbox/relay-options.js'
export type { Relay } from './outbox/relay.js'
export type { ErrorHandler } from './report.js'
export { defineSaga, type Saga, type SagaRecovery } from './saga/define-saga.js'
export type {
  CompensationContext,
  ExternalStep,
  LocalStep,
  SagaDefinition,
  SagaStep,
  StepContext,
} from './saga/definition.js'
export type { WorkOptions } from './scope-options.js'
export { createCoordinator, type Coordinator, type CoordinatorOptions } from './two-phase/create-coordinator.js'
export type { CoordinatorRecovery } from './two-phase/recover.js'
export { startWorker, type Worker } from './worker/start-worker.js'
export type { WorkerOptions } from './worker/worker-options.js'

export { conformanceCases, type ConformanceCase } from './conformance-cases.js'
export type {
  Anomaly,
  AnomalyOutcome,
  ConformanceRelay,
  ConformanceTarget,
  DriverFeatures,
  OpenedDriver,
} from './target.js'

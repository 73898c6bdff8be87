export type { CallOptions, CallOptionsSource, ProcedureCall } from './call-options.js'
export { transactional } from './transactional.js'

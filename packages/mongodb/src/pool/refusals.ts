import type { ClientSession, Document } from 'mongodb'
import { UnsupportedError } from 'txscope'

const OUTSIDE = 'Call it outside the scope, or inside txm.detach().'
const COUNT = 'Use countDocuments().'
const ALTERNATIVES = new Map([
  ['count', COUNT],
  ['estimatedDocumentCount', COUNT],
])

/** The stages that a transaction's pipeline may not have. */
const STAGES = new Set([
  ...['$out', '$merge', '$changeStream', '$collStats', '$currentOp', '$indexStats', '$planCacheStats'],
  ...['$listSessions', '$listLocalSessions', '$listSearchIndexes'],
])

/** `what` starts the sentence, and `name` is the method or command. */
export function notInTransaction(what: string, name = ''): UnsupportedError {
  return new UnsupportedError(`${what} cannot run in a MongoDB transaction. ${ALTERNATIVES.get(name) ?? OUTSIDE}`)
}

export function checkPipeline(pipeline: unknown): void {
  for (const stage of Array.isArray(pipeline) ? (pipeline as (Document | undefined)[]) : []) {
    const name = Object.keys(stage ?? {}).find((key) => STAGES.has(key))
    if (name) throw notInTransaction(`The stage ${name}`)
  }
}

/** In a scope, the scope's session takes the place of a caller's. One with a transaction of its own would lose its work. */
export function checkSession(session: ClientSession | null | undefined): void {
  if (!session?.inTransaction()) return
  throw new UnsupportedError(
    'An operation in a scope was given a session that has a transaction of its own. Leave the session out to join ' +
      'the scope, or make the call inside txm.detach().',
  )
}

/** GridFS swallows the refusal of its first look at the indexes, and never looks again once it has a file. */
export function warnIfGridFs(method: string, target: string): void {
  if (method !== 'listIndexes' || !target.endsWith('.files')) return
  process.emitWarning(
    `GridFS cannot make the indexes of "${target}" and its chunks in a scope, so reads may be slow. Create them at ` +
      'start-up, or upload the first file outside a scope.',
    { type: 'TxscopeWarning', code: 'TXSCOPE_GRIDFS_INDEXES' },
  )
}

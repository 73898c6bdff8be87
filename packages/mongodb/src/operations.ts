import { UnsupportedError } from 'txscope'
import type { Operations } from 'txscope/driver'
import type { Namespaces } from './namespaces.js'
import { formatOperations } from './storage/formats.js'
import { VersionedDocument } from './versioned.js'
import { statementOf, workOf } from './work.js'

export function mongoOperations(namespaces: Namespaces): Operations {
  return {
    ...formatOperations(namespaces),
    savepoint() {
      throw new UnsupportedError(
        "MongoDB has no savepoints, so it has neither tx.savepoint() nor propagation: 'nested'. Join the scope, or " +
          "use propagation: 'requires-new' for work that may fail alone.",
      )
    },
    claim() {
      throw new UnsupportedError(
        'MongoDB cannot skip locked documents, so it has no tx.claim(). Outside a scope, take a document with ' +
          'findOneAndUpdate() and mark it as yours.',
      )
    },
    versioned: (target, send) => new VersionedDocument(namespaces.collection(target.table), target, send),
    // A client's own transaction is on its own session, so none is ever left open on a connection.
    rollback: statementOf('abortTransaction', { run: () => Promise.resolve() }),
    // `tx.bufferWrite` asks this at the call, so that is where its SQL is refused.
    controlsIn: (statement) => void workOf(statement),
    mayRollBack: () => false,
    writes: ({ native }) => (native as { readonly writes?: boolean } | undefined)?.writes === true,
    // The first write makes a collection.
    isMissingTable: () => false,
  }
}

import type { Router, Send } from 'txscope/driver'

/**
 * Sends the later reads of a cursor that is opened in this async context. A read belongs to the savepoint that asks for
 * it, if that is of the same transaction, and otherwise to the scope that opened the cursor.
 */
export function fetchSender(router: Router, send: Send): Send {
  const home = router.scope()
  if (!home) return send
  return (statement) => {
    if (!home.isOpen) return home.enter(() => send(statement))
    const scope = home.innermost.isOpen ? home.innermost : home
    // A stream reads ahead while its reader works. Taking turns keeps that read out of the reader's own transaction,
    // where it would meet that one's errors, settings and rollback.
    return scope.enter(() => router.ownTransaction(() => send({ ...statement, isCursorRead: true, cursorScope: home })))
  }
}

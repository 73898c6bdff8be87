import type { CompiledQuery } from 'kysely'
import type { Row, ScopeRef, Session } from 'txscope/driver'

const MAX_FETCH = 2 ** 31 - 1
const WRITE_NODES = new Set(['InsertQueryNode', 'UpdateQueryNode', 'DeleteQueryNode', 'MergeQueryNode'])

let cursors = 0

/** DECLARE takes a SELECT that writes nothing, not even in a WITH. */
export function canUseCursor({ query }: CompiledQuery): boolean {
  return (
    query.kind === 'SelectQueryNode' &&
    !query.explain &&
    !query.with?.expressions.some(({ expression }) => WRITE_NODES.has(expression.kind))
  )
}

/** Reads a query through a PostgreSQL cursor. A cursor lives in a transaction, so in autocommit it opens its own. */
export async function* readCursor(
  session: Session,
  { sql, parameters }: CompiledQuery,
  chunkSize: number,
  isAutocommit: boolean,
  cursorScope: ScopeRef | undefined,
): AsyncGenerator<Row[]> {
  cursors++
  const name = `txscope_cursor_${cursors}`
  const size = Math.min(chunkSize, MAX_FETCH)
  let failed = false
  if (isAutocommit) await session.execute({ sql: 'begin' })
  try {
    await session.execute({ sql: `declare ${name} no scroll cursor for ${sql}`, params: parameters })
    for (;;) {
      const { rows } = await session.execute({ sql: `fetch ${size} from ${name}`, cursorScope })
      const isLast = rows.length < size
      if (rows.length > 0) yield rows
      if (isLast) break
    }
  } catch (error) {
    failed = true
    throw error
  } finally {
    // Nothing here may replace the reader's own error. A cursor that cannot be closed has gone with its transaction.
    if (isAutocommit && !failed) await session.execute({ sql: 'commit' })
    else if (isAutocommit) await session.execute({ sql: 'rollback' }).catch(() => {})
    else if (!failed) await session.execute({ sql: `close ${name}` }).catch(() => {})
  }
}

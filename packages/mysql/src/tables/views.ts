// FOR UPDATE on a view locks the rows of its tables only if the view is of a form that the server can merge into the
// statement, and never those of a subquery in its FROM. Otherwise it locks a private copy, and says nothing.
import { UnsupportedError } from 'txscope'
import type { Link } from '../connection/link.js'
import { Errno, errnoOf } from '../errno.js'
import { quote, quoteName } from '../quote.js'
import { isGroup, nameIn, parseDefinition, type Part } from './definition.js'

/** What the server tells of a view. */
export interface View {
  /** `undefined` for a user without SHOW VIEW. */
  readonly definition: string | undefined
}

/** In the server's own spelling of a SELECT, these words and functions make a view a copy. */
const COPYING_WORD = /^(?:distinct|group|having|limit|offset|fetch|union|intersect|except|over)$/i
const COPYING_FUNCTION =
  /^(?:count|sum|min|max|avg|group_concat|json_(?:array|object)agg|bit_(?:and|or|xor)|std\w*|var\w*|st_collect|rownum)$/i

/** These say that an UPDATE is impossible, and leave the transaction as it was. */
const CANNOT_UPDATE: ReadonlySet<number | undefined> = new Set([
  Errno.viewNotUpdatable,
  Errno.columnNotUpdatable,
  Errno.tableDenied,
  Errno.columnDenied,
  Errno.readOnlyTransaction,
  Errno.readOnlyServer,
])

/** `undefined` if `table` is no view. */
export async function readView(table: readonly string[], link: Link): Promise<View | undefined> {
  try {
    const [row] = await link.read<{ 'Create View': unknown }>(`SHOW CREATE VIEW ${quoteName(table)}`)
    return { definition: String(row?.['Create View']) }
  } catch (error) {
    // A temporary table counts as missing.
    if (errnoOf(error) === Errno.wrongObject || errnoOf(error) === Errno.noSuchTable) return undefined
    if (errnoOf(error) === Errno.tableDenied) return { definition: undefined }
    throw error
  }
}

/** Throws unless a lock through the view is sure to reach the table that `column` comes from. */
export async function checkLockable(table: readonly string[], view: View, column: string, link: Link): Promise<void> {
  if ((await isMergeable(view, link)) || (await canUpdate(table, column, link))) return
  throw new UnsupportedError(
    `"${table.join('.')}" is a view through which the server may lock no row, as with GROUP BY, DISTINCT, UNION, LIMIT, ` +
      'a subquery in FROM or ALGORITHM = TEMPTABLE. Lock or claim the rows of its table instead. If it has none of ' +
      'these, grant this user SELECT and SHOW VIEW on it and on what it reads.',
  )
}

async function isMergeable({ definition = '' }: View, link: Link): Promise<boolean> {
  const parts = parseDefinition(definition)
  const start = parts.indexOf('AS') + 1
  const select = parts.slice(start)
  const from = select.indexOf('from')
  if (parts.slice(0, start).includes('TEMPTABLE') || select[0] !== 'select' || from < 0 || copies(select)) return false
  for (const source of sourcesIn(select.slice(from + 1))) {
    if (source === undefined) return false
    const inner = await readView(source, link)
    if (inner && !(await isMergeable(inner, link))) return false
  }
  return true
}

/** Whether this SELECT makes the server copy the view's rows. Words inside a subquery do not count. */
function copies(parts: readonly Part[]): boolean {
  return parts.some((part, at) => {
    if (isGroup(part)) return part[0] !== 'select' && copies(part)
    return COPYING_WORD.test(part) || (COPYING_FUNCTION.test(part) && isGroup(parts[at + 1]))
  })
}

/** The names that a FROM clause joins, with `undefined` for anything else, such as a subquery. */
function sourcesIn(parts: readonly Part[]): (string[] | undefined)[] {
  return parts.flatMap((part, at) => {
    if (at > 0 && parts[at - 1] !== 'join' && parts[at - 1] !== 'straight_join') return []
    if (isGroup(part)) return sourcesIn(part)
    if (nameIn(part) === part) return [undefined]
    return [parts[at + 1] === '.' ? [nameIn(part), nameIn(parts[at + 2])] : [nameIn(part)]]
  })
}

/** Tries an UPDATE of no rows. For that, the server follows the column even through views that the user may not see. */
async function canUpdate(table: readonly string[], column: string, link: Link): Promise<boolean> {
  try {
    await link.query(`UPDATE ${quoteName(table)} SET ${quote(column)} = ${quote(column)} WHERE FALSE`)
    return true
  } catch (error) {
    if (CANNOT_UPDATE.has(errnoOf(error))) return false
    throw error
  }
}

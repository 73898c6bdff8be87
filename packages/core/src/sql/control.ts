import { isolationNamed } from '../isolation.js'
import type { Control, Syntax, TransactionModes } from '../port/index.js'

/** The words that transaction control can start with. */
export const CONTROL_VERBS: ReadonlySet<string> = new Set([
  'begin',
  'start',
  'set',
  'commit',
  'end',
  'rollback',
  'abort',
  'savepoint',
  'release',
])

const LEVEL = 'isolation level (read uncommitted|read committed|repeatable read|serializable) '
const MODES = `(?:, |${LEVEL}|read only |read write |(?:not )?deferrable |with consistent snapshot )*`
const NOISE = '(?:work |transaction )?'
const BEGIN = new RegExp(`^(?:begin (?:deferred |immediate |exclusive )?${NOISE}|start transaction )${MODES}$`)
const SET = new RegExp(`^set (?:local )?transaction (?=.)${MODES}$`)
const END = new RegExp(`^(commit|end|rollback|abort) ${NOISE}(and chain |and no chain )?(?:(?:no )?release )?$`)
const NAME = `[\\w$'"\\u0080-\\uffff]+ `
const NAMED = new RegExp(`^(?:(savepoint) |(release) (?:savepoint )?|rollback ${NOISE}to (?:savepoint )?)${NAME}$`)
const TRANSACTION_NAME = new RegExp(`(?<=^(?:begin (?:\\w+ )?|commit |end |rollback )transaction )${NAME}(?=$|to )`)

/**
 * The transaction control that one whole statement is, in any of the standard's spellings; `undefined` for other SQL.
 * `lastText` is the text of its last token, which names a savepoint.
 */
export function controlsOf(opening: string, lastText: string, syntax: Syntax): Control[] | undefined {
  const words = syntax.transactionNames ? opening.replace(TRANSACTION_NAME, '') : opening
  if (BEGIN.test(words)) return [{ kind: 'begin', ...modesIn(words) }]
  if (SET.test(words)) return [{ kind: 'set', ...modesIn(words) }]

  const [, verb, chain] = END.exec(words) ?? []
  if (verb) {
    const end: Control = { kind: verb === 'commit' || verb === 'end' ? 'commit' : 'rollback' }
    return chain === 'and chain ' ? [end, { kind: 'begin' }] : [end]
  }
  const [isNamed, savepoint, release] = NAMED.exec(words) ?? []
  if (!isNamed) return undefined
  return [{ kind: savepoint ? 'savepoint' : release ? 'release' : 'rollback to', name: lastText }]
}

function modesIn(words: string): TransactionModes {
  const level = new RegExp(LEVEL).exec(words)?.[1]
  const readOnly = words.includes(' read only ') ? true : words.includes(' read write ') ? false : undefined
  return { isolation: level === undefined ? undefined : isolationNamed(level), readOnly }
}

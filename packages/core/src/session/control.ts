import { isolationNamed, type Isolation } from '../options/isolation.js'

/** What a BEGIN or SET TRANSACTION asks for. */
export interface Modes {
  readonly isolation?: Isolation | undefined
  readonly readOnly?: boolean | undefined
}

/** One statement of a text that starts with transaction control. `other` stands for all the rest of that text. */
export type Control =
  | ({ readonly kind: 'begin' | 'set' } & Modes)
  | { readonly kind: 'commit' | 'rollback' | 'other' }
  | { readonly kind: 'savepoint' | 'release' | 'rollback to'; readonly name: string }

const TOKEN = /(\s+|--[^\n]*|\/\*[^]*?\*\/)|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|([\p{L}\w$]+|[^])/uy
const FIRST_WORDS = new Set(['begin', 'start', 'set', 'commit', 'end', 'rollback', 'abort', 'savepoint', 'release'])
/** No control statement is longer, so a longer one need not be read to its end. */
const MAX_WORDS = 24

const LEVEL = 'isolation level (read uncommitted|read committed|repeatable read|serializable)'
const MODES = `(?: ,| ${LEVEL}| read only| read write|(?: not)? deferrable| with consistent snapshot)*`
const NOISE = '(?: work| transaction)?'
const BEGIN = new RegExp(`^(?:begin(?: deferred| immediate| exclusive)?${NOISE}|start transaction)${MODES}$`)
const SET = new RegExp(`^set transaction(?= )${MODES}$`)
const END = new RegExp(`^(commit|end|rollback|abort)${NOISE}( and chain| and no chain)?$`)
const NAMED = new RegExp(`^(?:(savepoint)|(release)(?: savepoint)?|rollback${NOISE} to(?: savepoint)?) (.+)$`, 's')

/** Reads the transaction control that ORMs send, in any of the standard's spellings; `undefined` for other SQL. */
export function parseControl(sql: string): Control[] | undefined {
  const controls: Control[] = []
  let words: string[] = []
  TOKEN.lastIndex = 0
  for (;;) {
    const token = TOKEN.exec(sql)
    if (token?.[1] !== undefined) continue
    const word = token ? (token[2] ?? token[3] ?? token[4]?.toLowerCase() ?? '') : ';'
    if (token && token[4] !== ';') {
      words.push(word)
      if (FIRST_WORDS.has(words[0] as string) && words.length <= MAX_WORDS) continue
    }
    const parsed = words.length === 0 ? [] : parseOne(words.join(' '))
    if (!parsed) return controls.length > 0 ? [...controls, { kind: 'other' }] : undefined
    controls.push(...parsed)
    if (!token) return controls.length > 0 ? controls : undefined
    words = []
  }
}

function parseOne(text: string): Control[] | undefined {
  if (!FIRST_WORDS.has(text.split(' ', 1)[0] as string)) return undefined
  if (BEGIN.test(text)) return [{ kind: 'begin', ...modesIn(text) }]
  if (SET.test(text)) return [{ kind: 'set', ...modesIn(text) }]

  const [, verb, chain] = END.exec(text) ?? []
  if (verb) {
    const end: Control = { kind: verb === 'commit' || verb === 'end' ? 'commit' : 'rollback' }
    return chain === ' and chain' ? [end, { kind: 'begin' }] : [end]
  }
  const [, savepoint, release, name] = NAMED.exec(text) ?? []
  return name === undefined
    ? undefined
    : [{ kind: savepoint ? 'savepoint' : release ? 'release' : 'rollback to', name }]
}

function modesIn(text: string): Modes {
  const level = new RegExp(LEVEL).exec(text)?.[1]
  const readOnly = text.includes(' read only') ? true : text.includes(' read write') ? false : undefined
  return { isolation: level === undefined ? undefined : isolationNamed(level), readOnly }
}

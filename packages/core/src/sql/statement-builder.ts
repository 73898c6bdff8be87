import type { Control, Syntax } from '../port/index.js'
import { controlsOf } from './control.js'
import type { Token } from './scanner.js'

/** What is known of one statement in a text. */
export interface SqlStatement {
  /** Its first tokens, at most 24, in the form of `SqlReader.opening`. */
  readonly opening: string
  /** `undefined` unless it is transaction control that a scope can stand in for. `COMMIT AND CHAIN` is two. */
  readonly controls: readonly Control[] | undefined
  /** Whether its own words change data or the schema. What a routine or trigger does cannot be seen. */
  readonly writes: boolean
}

/** No transaction control is longer. */
const MAX_OPENING = 24

const ROW_WRITES = new Set(['insert', 'update', 'delete', 'replace', 'merge'])
const WRITES = new Set([...ROW_WRITES, 'create', 'alter', 'drop', 'truncate', 'rename', 'grant', 'revoke', 'load'])
/** Statements that can have another inside, and the tokens that it can follow. */
const WRAPPERS = new Set(['with', '(', 'explain', 'analyze', 'begin', 'set', 'if', 'for', 'while', 'loop', 'repeat'])
const BEFORE_INNER = new Set(['(', ')', ';', 'analyze', 'atomic', 'begin', 'then', 'else', 'do', 'loop', 'repeat'])
const ROUTINES = new Set(['function', 'procedure', 'trigger', 'event'])
/** `END IF` and the like close no body. */
const OTHER_BLOCKS = new Set(['if', 'loop', 'while', 'repeat', 'case', 'for'])

/** A token as it stands in an opening. What is in quotes is data, so only the quote is left. */
export function spell({ kind, text }: Token): string {
  return kind === 'name' ? '"' : kind === 'string' ? "'" : text
}

/** Follows the tokens of one statement, and keeps no more of them than its opening. */
export class StatementBuilder {
  readonly #bodyOpener: Syntax['bodyOpener']
  #opening = ''
  #count = 0
  #verb: string | undefined
  #previous = ''
  #lastText = ''
  #parentheses = 0
  #bodies = 0
  #isRoutine = false
  #writes = false
  /** What the previous token means, unless the next one shows otherwise. */
  #pending: 'write' | 'end of body' | undefined

  constructor(bodyOpener: Syntax['bodyOpener']) {
    this.#bodyOpener = bodyOpener
  }

  /** Takes the next token, and returns `false` if that is the semicolon which ends the statement. */
  add(token: Token): boolean {
    const word = spell(token)
    // INSERT( and REPLACE( are functions.
    if (this.#pending === 'write' && word !== '(') this.#writes = true
    if (this.#pending === 'end of body' && !OTHER_BLOCKS.has(word)) this.#bodies--
    this.#pending = undefined
    if (word === ';' && this.#parentheses <= 0 && this.#bodies === 0) return false

    if (this.#count++ < MAX_OPENING) this.#opening += `${word} `
    this.#lastText = token.text
    // A comment that the server may run is read as if it did.
    if (word === '/*') return true
    this.#followWrites(word)
    this.#followNesting(word)
    this.#previous = word
    return true
  }

  /** `undefined` if it has no token. */
  finish(): SqlStatement | undefined {
    if (this.#count === 0) return undefined
    const controls = this.#count > MAX_OPENING ? undefined : controlsOf(this.#opening, this.#lastText)
    return { opening: this.#opening, controls, writes: this.#writes }
  }

  #followWrites(word: string): void {
    if (this.#verb === undefined) {
      this.#verb = word
      this.#writes = WRITES.has(word)
    } else if (ROW_WRITES.has(word) && WRAPPERS.has(this.#verb)) {
      const isAfterSetStatement = this.#previous === 'for' && this.#opening.startsWith('set statement ')
      if (BEFORE_INNER.has(this.#previous) || isAfterSetStatement) this.#pending = 'write'
    }
  }

  #followNesting(word: string): void {
    if (word === '(') this.#parentheses++
    else if (word === ')') this.#parentheses--
    else if (this.#parentheses > 0) return
    else if (this.#verb === 'create' && ROUTINES.has(word)) this.#isRoutine = true
    else if (this.#opensBody(word)) this.#bodies++
    else if (word === 'end' && this.#bodies > 0 && /^(?:;|begin|atomic)$/.test(this.#previous)) {
      this.#pending = 'end of body'
    }
  }

  #opensBody(word: string): boolean {
    if (this.#bodyOpener === 'begin atomic') return this.#isRoutine && word === 'atomic' && this.#previous === 'begin'
    if (this.#bodyOpener !== 'begin') return false
    if (this.#count === 3 && this.#opening === 'begin not atomic ') return true
    return word === 'begin' && this.#previous !== '.' && (this.#isRoutine || this.#bodies > 0)
  }
}

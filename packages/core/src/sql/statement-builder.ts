import type { Control, Syntax } from '../port/index.js'
import { controlsOf } from './control.js'
import type { Token } from './scanner.js'

/** What is known of one statement in a text. */
export interface SqlStatement {
  /** Its first tokens, at most 24, in the form of `SqlReader.opening`. */
  readonly opening: string
  /**
   * The transaction control that it is, or `undefined` if it is none that a scope can handle. `COMMIT AND CHAIN` gives
   * two.
   */
  readonly controls: readonly Control[] | undefined
  /** Whether its own words change data or the schema. What a routine or trigger does cannot be seen. */
  readonly writes: boolean
}

/** No transaction control is longer. */
const MAX_OPENING = 24

const ROW_WRITES = new Set(['insert', 'update', 'delete', 'replace', 'merge'])
const WRITES = new Set([...ROW_WRITES, 'create', 'alter', 'drop', 'truncate', 'rename', 'grant', 'revoke', 'load'])
const EXPLAINS = new Set(['explain', 'describe', 'desc'])
/** What MariaDB's compound statements start with, and their branches, which are read as statements of their own. */
const COMPOUNDS = new Set(['begin', 'if', 'elseif', 'else', 'case', 'when', 'for', 'while', 'loop', 'repeat'])
/** The tokens that a statement inside a compound statement follows. */
const BEFORE_INNER = new Set([';', ':', 'begin', 'atomic', 'then', 'else', 'do', 'loop', 'repeat'])
/** After these a word is a name, or part of a locking clause. */
const BEFORE_NO_VERB = new Set(['.', '@', 'for', 'key'])

const ROUTINES = new Set(['function', 'procedure', 'trigger', 'event'])
/** What else is created with names outside parentheses, of which one may be `event` and the next `begin`. */
const RELATIONS = new Set(['table', 'view', 'index'])
const BEFORE_NAME = new Set([...ROUTINES, '.', '@', ',', '=', 'exists', 'on', 'of'])
/** `END IF` and the like close no body. */
const OTHER_BLOCKS = new Set(['if', 'loop', 'while', 'repeat', 'case', 'for'])

/** A token as it stands in an opening. What is in quotes is data, so only the quote is left. */
export function spell({ kind, text }: Token): string {
  return kind === 'name' ? '"' : kind === 'string' ? "'" : text
}

/** Follows the tokens of one statement, and keeps no more of them than its opening. */
export class StatementBuilder {
  readonly #syntax: Syntax
  readonly #nesting: Nesting
  readonly #writes = new WriteFinder()
  #opening = ''
  #count = 0
  #previous = ''
  #lastText = ''

  constructor(syntax: Syntax) {
    this.#syntax = syntax
    this.#nesting = new Nesting(syntax.bodyOpener)
  }

  /** Takes the next token, and returns `false` if that is the semicolon which ends the statement. */
  add(token: Token): boolean {
    const word = spell(token)
    // A comment that the server may run is read as if it did.
    if (word !== '/*') {
      this.#nesting.add(word, this.#previous)
      if (word === ';' && !this.#nesting.isInside) return false
      this.#writes.add(token, this.#previous)
      this.#previous = word
    }
    if (this.#count < MAX_OPENING) this.#opening += `${word} `
    this.#count++
    this.#lastText = token.text
    return true
  }

  /** `undefined` if it has no token. */
  finish(): SqlStatement | undefined {
    if (this.#count === 0) return undefined
    const controls = this.#count > MAX_OPENING ? undefined : controlsOf(this.#opening, this.#lastText, this.#syntax)
    return { opening: this.#opening, controls, writes: this.#writes.hasFound }
  }
}

/**
 * Knows whether a statement is inside parentheses or a body, where a semicolon does not end it. A compound statement
 * without BEGIN, such as IF, counts as several: that hides nothing from whoever looks at each.
 */
class Nesting {
  readonly #bodyOpener: Syntax['bodyOpener']
  #stage: 'start' | 'create' | 'routine' | 'other' = 'start'
  #parentheses = 0
  #bodies = 0
  /** Set from the word HANDLER to the end of its declaration, where a body can follow any condition. */
  #isInHandler = false
  /** Whether the previous token was an END, which closes a body unless the next one shows otherwise. */
  #isAfterEnd = false

  constructor(bodyOpener: Syntax['bodyOpener']) {
    this.#bodyOpener = bodyOpener
  }

  get isInside(): boolean {
    return this.#parentheses > 0 || this.#bodies > 0
  }

  add(word: string, previous: string): void {
    if (this.#isAfterEnd && !OTHER_BLOCKS.has(word)) this.#bodies--
    this.#isAfterEnd = false
    if (word === '(') this.#parentheses++
    if (word === ')') this.#parentheses--
    if (this.#parentheses > 0) return

    if (this.#opensBody(word, previous)) this.#bodies++
    else if (word === 'end') this.#isAfterEnd = this.#bodies > 0 && [';', 'begin', 'atomic'].includes(previous)
    else if (this.#stage === 'start') this.#stage = stageAfter(word)
    else if (this.#stage === 'create' && ROUTINES.has(word)) this.#stage = 'routine'
    else if (this.#stage === 'create' && RELATIONS.has(word)) this.#stage = 'other'

    if (word === 'for' && previous === 'handler') this.#isInHandler = true
    if (word === ';' || word === 'begin') this.#isInHandler = false
  }

  #opensBody(word: string, previous: string): boolean {
    const isRoutine = this.#stage === 'routine'
    if (this.#bodyOpener === 'begin atomic') {
      return isRoutine && this.#bodies === 0 && word === 'atomic' && previous === 'begin'
    }
    if (this.#bodyOpener !== 'begin') return false
    if (this.#bodies > 0) return word === 'begin' && (BEFORE_INNER.has(previous) || this.#isInHandler)
    if (this.#stage === 'start') return word === 'atomic' && previous === 'not'
    return isRoutine && word === 'begin' && !BEFORE_NAME.has(previous)
  }
}

/** A statement is still at its start during EXPLAIN QUERY PLAN and BEGIN NOT ATOMIC. */
function stageAfter(word: string): 'start' | 'create' | 'other' {
  if (word === 'create') return 'create'
  return ['explain', 'query', 'plan', 'begin', 'not'].includes(word) ? 'start' : 'other'
}

/** Looks for the verb of a write, in the places where a statement can have a verb. */
class WriteFinder {
  hasFound = false
  /** That of the innermost statement; `undefined` where one is about to start. */
  #verb: string | undefined
  #isCompound = false
  /** The previous token, if it is the verb of a write unless the next one shows otherwise. */
  #candidate: string | undefined

  add(token: Token, previous: string): void {
    const word = spell(token)
    if (this.#candidate !== undefined && continuesWrite(this.#candidate, token)) this.hasFound = true
    this.#candidate = this.#mayStartWrite(word, previous) ? word : undefined

    if (this.#verb === undefined) {
      this.#verb = word
      this.#isCompound ||= COMPOUNDS.has(word)
    } else if (this.#verb === 'set' && previous === 'set' && word === 'statement') {
      this.#verb = 'set statement'
    } else if (word === 'analyze' && EXPLAINS.has(this.#verb)) {
      this.#verb = word
    }
    const isBeforeInner = this.#verb === 'set statement' ? word === 'for' : this.#isCompound && BEFORE_INNER.has(word)
    if (isBeforeInner) this.#verb = undefined
  }

  #mayStartWrite(word: string, previous: string): boolean {
    if (this.#verb === undefined) return WRITES.has(word)
    if (!ROW_WRITES.has(word)) return false
    if (this.#verb === 'with' || this.#verb === '(') return previous === '(' || previous === ')'
    // ANALYZE runs the statement that it explains, and a handler's statement follows its conditions.
    return (this.#verb === 'analyze' || this.#verb === 'declare') && !BEFORE_NO_VERB.has(previous)
  }
}

/** INSERT, REPLACE and TRUNCATE are functions too, and where a verb is not reserved it can name a column. */
function continuesWrite(verb: string, next: Token): boolean {
  if (next.kind === 'sign') return verb === 'update' && next.text === '('
  if (verb === 'merge') return spell(next) === 'into'
  return !(verb === 'drop' && spell(next) === 'prepare')
}

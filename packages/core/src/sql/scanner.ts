import type { Syntax } from '../port/index.js'

/** One piece of SQL text. White space and comments give no tokens. */
export interface Token {
  /** `sign` is any other single character, or the `/*` of a comment that is unclosed or that the server may run. */
  readonly kind: 'word' | 'name' | 'string' | 'sign'
  /** A word in lower case, a quoted name or a string without its quotes, or the sign. Backslashes stay as written. */
  readonly text: string
}

const WORD = /[\w$\u0080-\uffff]+/y
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y
const VERSION = /\d{5,6}/y
const ONLY_SEMICOLONS = /[; \t-\r]*$/y
const COMMENT_MARK = /\/\*|\*\//g
/** A string goes on after a line break, and one that began with E keeps its escapes. */
const CONTINUATION = /[ \t\f\v]*(?:--[^\n\r]*)?[\n\r](?:[ \t\f\v\n\r]|--[^\n\r]*[\n\r])*'/y
const COMMENT_SIGN: Token = { kind: 'sign', text: '/*' }

/** Cuts a text into tokens where the server would, and reads no further than it is asked to. */
export class Scanner {
  readonly #sql: string
  readonly #syntax: Syntax
  #position = 0
  #isInCodeComment = false

  constructor(sql: string, syntax: Syntax) {
    this.#sql = sql
    this.#syntax = syntax
  }

  /** `undefined` at the end of the text. */
  next(): Token | undefined {
    while (this.#position < this.#sql.length) {
      const token = this.#read()
      if (token) return token
    }
    if (!this.#isInCodeComment) return undefined
    this.#isInCodeComment = false
    return COMMENT_SIGN
  }

  /** Moves past one token, space or comment. */
  #read(): Token | undefined {
    const syntax = this.#syntax
    const char = this.#sql[this.#position] as string
    if (char <= ' ' || (char === '\ufeff' && syntax.skipsByteOrderMark)) return this.#skip(1)
    if (this.#isAtLineComment(char)) return this.#skipLine()
    if (char === '/' && this.#peek(1) === '*') return this.#readComment()
    if (char === '*' && this.#isInCodeComment && this.#peek(1) === '/') {
      this.#isInCodeComment = false
      return this.#skip(2)
    }
    if (syntax.stringQuotes.includes(char)) {
      return { kind: 'string', text: this.#readQuoted(char, syntax.backslashEscapes) }
    }
    if (syntax.nameQuotes.includes(char)) return { kind: 'name', text: this.#readQuoted(char === '[' ? ']' : char) }

    const extended = syntax.extendedStrings ? this.#readExtendedString(char) : undefined
    if (extended !== undefined) return { kind: 'string', text: extended }
    const word = this.#take(WORD)
    if (word) return { kind: 'word', text: word.toLowerCase() }
    this.#position++
    return { kind: 'sign', text: char }
  }

  #isAtLineComment(char: string): boolean {
    const { hashComments = false } = this.#syntax
    if (char === '#') return hashComments
    if (char !== '-' || this.#peek(1) !== '-') return false
    const after = this.#peek(2)
    if (!hashComments || after <= ' ' || after === '\x7f') return true
    // MySQL cuts the semicolons and space off the end of a text before it reads it.
    ONLY_SEMICOLONS.lastIndex = this.#position + 2
    return ONLY_SEMICOLONS.test(this.#sql)
  }

  #skipLine(): undefined {
    const ends = this.#syntax.carriageReturnEndsComment ? '\n\r' : '\n'
    while (this.#position < this.#sql.length && !ends.includes(this.#peek(0))) this.#position++
    return undefined
  }

  #readComment(): Token | undefined {
    const syntax = this.#syntax
    this.#position += 2
    const mark = syntax.codeMarks?.find((each) => this.#sql.startsWith(each, this.#position))
    if (!mark) return this.#skipComment(syntax.nestedComments ? Infinity : 1)

    this.#position += mark.length
    const version = this.#take(VERSION)
    const runs = syntax.runsComment?.(mark, version === undefined ? undefined : Number(version))
    // Code that is meant for another version may have one comment in it.
    if (runs === false) return this.#skipComment(2)
    this.#isInCodeComment = true
    return runs ? undefined : COMMENT_SIGN
  }

  #skipComment(maxDepth: number): Token | undefined {
    for (let depth = 1; depth > 0;) {
      const mark = this.#take(COMMENT_MARK)
      if (!mark) {
        this.#position = this.#sql.length
        return this.#syntax.unclosedComments ? undefined : COMMENT_SIGN
      }
      if (mark === '*/') depth--
      else if (depth < maxDepth) depth++
      // It opens nothing, and its star may be the start of the closing mark.
      else this.#position--
    }
    return undefined
  }

  /** From the opening quote to past the closing one, which is written twice to stand for itself. */
  #readQuoted(quote: string, hasBackslashEscapes = false): string {
    const sql = this.#sql
    const start = this.#position + 1
    let end = start
    while (end < sql.length) {
      const char = sql[end]
      if (char === quote && (quote === ']' || sql[end + 1] !== quote)) break
      end += char === quote || (char === '\\' && hasBackslashEscapes) ? 2 : 1
    }
    this.#position = end + 1
    return sql.slice(start, end).replaceAll(quote + quote, quote)
  }

  #readExtendedString(char: string): string | undefined {
    if ((char === 'e' || char === 'E') && this.#peek(1) === "'") {
      this.#position++
      let text = this.#readQuoted("'", true)
      while (this.#take(CONTINUATION)) {
        this.#position--
        text += this.#readQuoted("'", true)
      }
      return text
    }
    const tag = char === '$' ? this.#take(DOLLAR_TAG) : undefined
    if (tag === undefined) return undefined
    const start = this.#position
    const close = this.#sql.indexOf(tag, start)
    const end = close === -1 ? this.#sql.length : close
    this.#position = end + tag.length
    return this.#sql.slice(start, end)
  }

  /** Moves past the match, if there is one. */
  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position
    const match = pattern.exec(this.#sql)
    if (match) this.#position = pattern.lastIndex
    return match?.[0]
  }

  #peek(offset: number): string {
    return this.#sql.charAt(this.#position + offset)
  }

  #skip(length: number): undefined {
    this.#position += length
    return undefined
  }
}

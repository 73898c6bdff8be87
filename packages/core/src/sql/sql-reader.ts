import type { Connection, Control, Dialect, Syntax } from '../port/index.js'
import { CONTROL_VERBS } from './control.js'
import { Scanner, type Token } from './scanner.js'
import { spell, StatementBuilder, type SqlStatement } from './statement-builder.js'

const AFTER_SEMICOLON = /;\s*\S/

/** For a dialect that states no syntax. The backtick is in no standard, but means nothing else anywhere. */
export const standardSyntax: Syntax = { stringQuotes: "'", nameQuotes: '"`' }

/**
 * Answers questions about SQL text, with its comments, strings and names read as one server reads them. It is no
 * parser: it knows where statements end and how they start.
 *
 * @example
 * SqlReader.of(driver.dialect).opening('-- audit\nUPDATE "accounts" SET', 3) // 'update " set '
 */
export class SqlReader {
  readonly #syntax: Syntax

  constructor(syntax: Syntax) {
    this.#syntax = syntax
  }

  /** Returns a reader for a dialect. It follows the settings of `connection`, or without one the server's defaults. */
  static of(dialect: Pick<Dialect, 'syntax'>, connection?: Connection): SqlReader {
    return new SqlReader(dialect.syntax?.(connection) ?? standardSyntax)
  }

  /** Yields every token of the text, across all its statements. */
  *tokens(sql: string): Generator<Token, void> {
    const scanner = new Scanner(sql, this.#syntax)
    for (let token = scanner.next(); token; token = scanner.next()) yield token
  }

  /** The word that the first statement starts with, after any parentheses, in lower case; `''` if there is none. */
  verb(sql: string): string {
    const plain = plainVerb(sql)
    if (plain) return plain
    const scanner = new Scanner(sql, this.#syntax)
    let token = scanner.next()
    while (token?.kind === 'sign' && (token.text === '(' || token.text === ';')) token = scanner.next()
    return token?.kind === 'word' ? token.text : ''
  }

  /**
   * The first tokens of the first statement that has any, each followed by one space. Words are in lower case, a string
   * is `'` and a quoted name is `"`. The rest of the text is not read.
   */
  opening(sql: string, length = 5): string {
    const scanner = new Scanner(sql, this.#syntax)
    let opening = ''
    for (let count = 0; count < length;) {
      const token = scanner.next()
      if (!token) break
      const word = spell(token)
      if (word === ';' && count > 0) break
      if (word === ';') continue
      opening += `${word} `
      count++
    }
    return opening
  }

  /** Yields what is known of each statement in the text, and skips empty ones. */
  *statements(sql: string): Generator<SqlStatement, void> {
    const scanner = new Scanner(sql, this.#syntax)
    for (let token = scanner.next(); token; token = scanner.next()) {
      const builder = new StatementBuilder(this.#syntax)
      while (token && builder.add(token)) token = scanner.next()
      const statement = builder.finish()
      if (statement) yield statement
    }
  }

  /**
   * Whether the text might hold several statements. A semicolon in a string or comment counts too, so a `false` holds
   * under any server setting.
   */
  mayBeSeveral(sql: string): boolean {
    return sql.includes(';') && AFTER_SEMICOLON.test(sql)
  }

  /** Whether there is no more than one statement. */
  isSingle(sql: string): boolean {
    if (!this.mayBeSeveral(sql)) return true
    const [, second] = this.statements(sql)
    return second === undefined
  }

  /** The transaction control that the text starts with; `undefined` if it starts with anything else. */
  controls(sql: string): Control[] | undefined {
    if (!CONTROL_VERBS.has(this.verb(sql))) return undefined
    const found: Control[] = []
    for (const { controls } of this.statements(sql)) {
      if (!controls) return found.length > 0 ? [...found, { kind: 'other' }] : undefined
      found.push(...controls)
    }
    return found
  }

  /** Whether any statement can be recognised as a write. */
  writes(sql: string): boolean {
    for (const { writes } of this.statements(sql)) if (writes) return true
    return false
  }

  /**
   * Whether the text might roll back. The word in a string counts too, because a server can be told to run a string.
   */
  mayRollBack(sql: string): boolean {
    return /rollback\b/i.test(sql)
  }
}

/** Most statements start with letters and a space, which every server reads as one word. `''` for any other start. */
function plainVerb(sql: string): string {
  let end = 0
  while (isAsciiLetter(sql.charCodeAt(end))) end++
  return sql[end] === ' ' ? sql.slice(0, end).toLowerCase() : ''
}

function isAsciiLetter(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a)
}

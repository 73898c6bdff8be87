const KEEPS_TRANSACTION =
  /^[\s(]*(?:select|insert|update|delete|merge|with|values|savepoint|release|rollback\s+to|lock|set|show|do)\b/i
const SECOND_STATEMENT = /;\s*\S/

const WORD = String.raw`[a-z_\u0080-\uffff][\w$\u0080-\uffff]*`
const DOLLAR_TAG = String.raw`\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$`
const TOKEN = new RegExp(String.raw`--[^\n\r]*|/\*|e'|${DOLLAR_TAG}|${WORD}|\S`, 'gi')
const ENDING = /^(?:commit|end|abort|rollback|prepare transaction)(?: |$)/
const ROLLBACK_TO = /^rollback (?:work |transaction )?to(?: |$)/

/** Whether `sql` is certainly no more than one statement. */
export function isSingleStatement(sql: string): boolean {
  return !SECOND_STATEMENT.test(sql)
}

/** Whether the first statement in `sql` is of a kind that neither ends a transaction nor takes over the connection. */
export function keepsTransaction(sql: string): boolean {
  return KEEPS_TRANSACTION.test(sql)
}

/** Whether `sql` holds a statement that would end the transaction. */
export function mayEndTransaction(sql: string): boolean {
  return controlStatements(sql).some((head) => !ROLLBACK_TO.test(head))
}

/** Whether `sql`, whose statements have answered with `tags`, ended the transaction, even if it began another. */
export function hasEndedTransaction(sql: string, tags: readonly string[]): boolean {
  let rollbacks = 0
  for (const tag of tags) {
    if (tag === 'COMMIT' || tag === 'PREPARE TRANSACTION') return true
    if (tag === 'ROLLBACK') rollbacks++
  }
  // ROLLBACK TO answers with the same tag as ROLLBACK AND CHAIN.
  return rollbacks > 0 && controlStatements(sql).some((head, index) => index < rollbacks && !ROLLBACK_TO.test(head))
}

function controlStatements(sql: string): string[] {
  return statementHeads(sql).filter((head) => ENDING.test(head))
}

/** The first three tokens of each statement, in lower case. */
function statementHeads(sql: string): string[] {
  const heads: string[][] = [[]]
  let inFunctionBody = false
  let previous = ''
  for (const token of tokens(sql)) {
    if (previous === 'begin' && token === 'atomic') inFunctionBody = true
    else if (token === 'end' && (previous === ';' || previous === 'atomic')) inFunctionBody = false
    previous = token
    const head = heads.at(-1)!
    if (token === ';' && !inFunctionBody) heads.push([])
    else if (head.length < 3) head.push(token)
  }
  return heads.map((head) => head.join(' '))
}

/** Words and signs. Comments are left out, and of quoted text only the opening quote is left. */
function* tokens(sql: string): Generator<string> {
  const pattern = new RegExp(TOKEN)
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql)) {
    const [text] = match
    const token = text.toLowerCase()
    if (token.startsWith('--')) continue
    if (token === '/*') {
      pattern.lastIndex = endOfComment(sql, pattern.lastIndex)
      continue
    }
    if (token === "e'") pattern.lastIndex = endOfEscapedString(sql, pattern.lastIndex)
    else if (token === "'" || token === '"' || (token.length > 1 && token.startsWith('$'))) {
      const close = sql.indexOf(text, pattern.lastIndex)
      pattern.lastIndex = close === -1 ? sql.length : close + text.length
    }
    yield token
  }
}

function endOfComment(sql: string, start: number): number {
  let index = start
  for (let depth = 1; depth > 0 && index < sql.length;) {
    const change = sql.startsWith('/*', index) ? 1 : sql.startsWith('*/', index) ? -1 : 0
    depth += change
    index += change === 0 ? 1 : 2
  }
  return index
}

function endOfEscapedString(sql: string, start: number): number {
  for (let index = start; index < sql.length; index++) {
    if (sql[index] === '\\' || sql.startsWith("''", index)) index++
    else if (sql[index] === "'") return index + 1
  }
  return sql.length
}

import type { SqlReader, Statement, Token } from 'txscope/driver'

/** The PostgreSQL settings that a statement is seen to change for its transaction, in lower case. */
export function settingsIn(reader: SqlReader, { sql, params = [] }: Statement): string[] {
  const tokens = [...reader.tokens(sql)]
  const names = tokens.flatMap(({ kind, text }, index): unknown[] => {
    // A string may be code, as that of a DO block is.
    if (kind === 'string') return settingsIn(reader, { sql: text, params })
    const next = tokens[index + 1]?.text
    if (text === 'set' && next === 'local') return [nameAt(tokens, index + 2)]
    return text === 'set_config' && next === '(' ? [valueOf(tokens[index + 2], params)] : []
  })
  return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase())
}

function nameAt(tokens: readonly Token[], start: number): string | undefined {
  if (tokens[start]?.text === 'time' && tokens[start + 1]?.text === 'zone') return 'timezone'
  let name = tokens[start]?.text
  for (let index = start + 1; tokens[index]?.text === '.'; index += 2) name += `.${tokens[index + 1]?.text ?? ''}`
  return name
}

function valueOf(token: Token | undefined, params: readonly unknown[]): unknown {
  if (token?.kind === 'string') return token.text
  return token?.text.startsWith('$') ? params[Number(token.text.slice(1)) - 1] : undefined
}

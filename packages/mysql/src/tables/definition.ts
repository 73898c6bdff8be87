/** A word or a sign, a name or a string in its quotes, or what stands in a pair of parentheses. */
export type Part = string | readonly Part[]

/** The server writes strings with backslashes under every `sql_mode`, and names in either quote or in none. */
const TOKEN = /'(?:[^'\\]|\\.)*'|(?:`[^`]*`)+|(?:"[^"]*")+|[\w$\u0080-\uffff]+|\S/gs

/** Takes apart what SHOW CREATE gives. */
export function parseDefinition(text: string): Part[] {
  const whole: Part[] = []
  const open = [whole]
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ')') {
      open.pop()
      continue
    }
    const part = token === '(' ? [] : token
    open.at(-1)?.push(part)
    if (isGroup(part)) open.push(part)
  }
  return whole
}

export function isGroup(part: Part | undefined): part is readonly Part[] {
  return typeof part === 'object'
}

/** The items of a list with commas. */
export function itemsOf(group: readonly Part[]): Part[][] {
  const items: Part[][] = [[]]
  for (const part of group) {
    if (part === ',') items.push([])
    else items.at(-1)?.push(part)
  }
  return items
}

/** Without its quotes. It is `''` for a group. */
export function nameIn(part: Part | undefined): string {
  if (typeof part !== 'string') return ''
  const mark = part[0]
  return mark === '`' || mark === '"' ? part.slice(1, -1).replaceAll(mark + mark, mark) : part
}

const ASTRAL = /[\u{10000}-\u{10ffff}]/u

/** The characters that each set lacks. MySQL's latin1 is Windows-1252, with controls in its five gaps. */
const LACKING = new Map([
  ['ascii', /\P{ASCII}/u],
  ['latin1', /[^\p{ASCII}\xa0-\xff\x81\x8d\x8f\x90\x9d€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/u],
  ['ucs2', ASTRAL],
  ['utf8', ASTRAL],
  ['utf8mb3', ASTRAL],
])

export function characterSetOf(collation: string): string {
  return collation.replace(/_.*/, '')
}

/** Whether `value` is a text with a character that a column of this collation is known to lack. */
export function lacksCharacters(collation: string | undefined, value: unknown): boolean {
  if (collation === undefined || typeof value !== 'string') return false
  return LACKING.get(characterSetOf(collation))?.test(value) ?? false
}

/** Spells out as `\u001b` each character that could move a terminal's cursor, break a line or reorder text. */
export function printable(text: string, prefix = '\\u'): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => prefix + character.charCodeAt(0).toString(16).padStart(4, '0'),
  )
}

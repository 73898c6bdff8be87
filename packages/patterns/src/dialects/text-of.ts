/** Reads a column that a dialect's `statement` wrote text to, which may have gone as bytes. */
export function textOf(column: unknown): string {
  return typeof column === 'string' ? column : Buffer.from(column as Uint8Array).toString()
}

import type { Statement } from 'txscope/driver'

/** Turns a column's text into its value. */
export type Parser = (text: string) => unknown

/**
 * The `native` of a statement that txscope wrote. It says which columns txscope reads itself, and so keeps from the
 * pool's type parsers. Its rows travel as text even on a `binary` pool, where pg garbles every byte above 127.
 */
export class OwnReading {
  /** Chooses the parser of a column, given the one that the pool would use. */
  readonly parserFor: (column: string, poolParser: Parser) => Parser
  /** Whether whole numbers may take the place of its placeholders. Its text must have no comment. */
  readonly mayInline: boolean

  constructor(parserFor: OwnReading['parserFor'], mayInline = false) {
    this.parserFor = parserFor
    this.mayInline = mayInline
  }
}

/** For txscope's own tables and the catalog: each value is the text that the server sent. */
const AS_TEXT = new OwnReading(() => String)

/** For the user's rows, which keep the pool's parsers, with columns that txscope has added to them. */
export function withAddedColumns(isAdded: (column: string) => boolean, { mayInline = false } = {}): OwnReading {
  return new OwnReading((column, poolParser) => (isAdded(column) ? String : poolParser), mayInline)
}

/** How `statement` is read, or `undefined` if it is the user's own. */
export function readingOf({ isInternal, native }: Statement): OwnReading | undefined {
  if (isInternal) return AS_TEXT
  return native instanceof OwnReading ? native : undefined
}

import { SqlReader, type Syntax } from 'txscope/driver'

/** With `standard_conforming_strings` on, which is the default. */
export const conformingSyntax: Syntax = {
  stringQuotes: "'",
  nameQuotes: '"',
  backslashEscapes: false,
  extendedStrings: true,
  nestedComments: true,
  carriageReturnEndsComment: true,
  bodyOpener: 'begin atomic',
}

/** With `standard_conforming_strings` off. */
export const escapingSyntax: Syntax = { ...conformingSyntax, backslashEscapes: true }

/** For questions about the words that a text starts with, whose answers no setting changes. */
export const reader: SqlReader = new SqlReader(conformingSyntax)

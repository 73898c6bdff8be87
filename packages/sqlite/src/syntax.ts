import { SqlReader, type Syntax } from 'txscope/driver'

/** No pragma changes it. Where a build reads a name in double quotes as a string, the token ends in the same place. */
export const syntax: Syntax = {
  stringQuotes: "'",
  nameQuotes: '"`[',
  unclosedComments: true,
  skipsByteOrderMark: true,
  bodyOpener: 'begin',
  transactionNames: true,
}

export const reader: SqlReader = new SqlReader(syntax)

import type { Dialect } from 'txscope/driver'
import { Directive } from './directive.js'
import { resultCode } from './result-code.js'
import { syntax } from './syntax.js'

export const dialect: Dialect = {
  // Not double quotes: around a name that does not exist, some builds read those as a string.
  quote: (identifier) => `\`${identifier.replaceAll('`', '``')}\``,
  placeholder: () => '?',
  returning: true,
  forUpdate: () => '',
  // SQLite ignores the case of ASCII letters only.
  foldColumn: (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  migration: { enter: ['BEGIN IMMEDIATE'], leave: ['COMMIT'] },
  // SQLite has one code for all SQL that does not compile, and txscope's own compiles wherever its tables exist.
  isMissingTable: (error) => resultCode(error) === 'SQLITE_ERROR',
  syntax: () => syntax,
  readOnly(statement, send) {
    const native = new Directive({ ...(statement.native as Directive | undefined), queryOnly: true })
    return send({ ...statement, native })
  },
}

import { InvalidOptionsError } from 'txscope'
import { quoteLiteral, quoteName } from './quote.js'

/** The server cuts a longer name short. */
export const MAX_IDENTIFIER_BYTES = 63

/** Settings that would change the transaction behind the engine's back, each with what to do instead. */
const REFUSED = new Map([
  ['transaction_isolation', 'Use the isolation option.'],
  ['default_transaction_isolation', 'Use the isolation option.'],
  ['transaction_read_only', 'Use the readOnly option.'],
  ['default_transaction_read_only', 'Use the readOnly option.'],
  ['transaction_deferrable', 'Use the deferrable option.'],
  ['default_transaction_deferrable', 'Use the deferrable option.'],
  ['client_encoding', 'pg reads and writes UTF-8 only; convert the text in your own code.'],
])

/** SET would take one quoted string for a single entry of these lists, commas and all. */
const NAME_LISTS = new Set(['search_path', 'temp_tablespaces'])
const LIST_ENTRY = /\s*(?:"((?:[^"]|"")*)"|([^\s",]+))\s*(?:,(?!$)|$)/gy

/** The SET LOCAL for one setting. Unlike `set_config`, it takes no snapshot. */
export function settingSql(name: string, value: string | number | bigint | boolean): string {
  const key = name.toLowerCase()
  const advice = REFUSED.get(key)
  if (advice) throw new InvalidOptionsError(`The setting "${name}" cannot be changed in a scope. ${advice}`)
  if (key === 'client_min_messages' && /^(?:error|fatal|panic)$/i.test(String(value))) {
    throw new InvalidOptionsError(
      `The setting "${name}" would hide the warning that a standby has not confirmed a commit. Set it to 'warning'.`,
    )
  }
  const parts = name.split('.')
  if (parts.some((part) => part === '' || Buffer.byteLength(part) > MAX_IDENTIFIER_BYTES)) {
    throw new InvalidOptionsError(
      `"${name}" is not the name of a setting. Give each part between its dots 1 to ${MAX_IDENTIFIER_BYTES} bytes.`,
    )
  }
  const values = NAME_LISTS.has(key) ? splitNames(name, String(value)) : [String(value)]
  return `SET LOCAL ${quoteName(parts)} = ${values.map(quoteLiteral).join(', ')}`
}

export function isNameList(name: string): boolean {
  return NAME_LISTS.has(name)
}

/** Reads a list as the server does: names without quotes are folded to lower case. */
function splitNames(setting: string, list: string): string[] {
  if (list.trim() === '') return ['']
  const entries = [...list.matchAll(LIST_ENTRY)]
  if (entries.map(([text]) => text).join('') !== list) {
    throw new InvalidOptionsError(
      `The setting "${setting}" is not a list of names. Put commas between them, and double quotes around unusual ones.`,
    )
  }
  return entries.map(
    ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare.replace(/[A-Z]+/g, (text) => text.toLowerCase()),
  )
}

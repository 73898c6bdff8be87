/** Weakest first. */
export const isolationLevels = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const

/**
 * An isolation level, which says how much a transaction is shielded from others that run at the same time. From weakest
 * to strongest: `'read uncommitted'`, `'read committed'`, `'repeatable read'` and `'serializable'`.
 */
export type Isolation = (typeof isolationLevels)[number]

type Spellings<Level extends string> = Level extends `${infer First} ${infer Second}`
  ? Level | Uppercase<Level | `${First}_${Second}`> | `${Capitalize<First>}${Capitalize<Second>}`
  : Level | Uppercase<Level> | Capitalize<Level>

/** An isolation level as txscope or another library spells it: `'REPEATABLE_READ'`, `'ReadCommitted'`. */
export type IsolationName = Spellings<Isolation>

const bySpelling = new Map<string, Isolation>(
  isolationLevels.flatMap((level) => [[level, level] as const, [level.replace(' ', ''), level] as const]),
)

/** The level that `name` spells, in any case and with any separator. */
export function isolationNamed(name: string): Isolation | undefined {
  return bySpelling.get(name) ?? bySpelling.get(name.toLowerCase().replace(/[\s_-]/g, ''))
}

export function isStronger(level: Isolation, than: Isolation): boolean {
  return isolationLevels.indexOf(level) > isolationLevels.indexOf(than)
}

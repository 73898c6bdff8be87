import type { SqlCondition } from '../port/index.js'

/** Whether the `where` of a typed `claim` is the caller's own SQL, and so has no names to translate. */
export function isSqlCondition(where: object): where is SqlCondition {
  const keys = Object.keys(where)
  return keys.includes('sql') && keys.every((key) => key === 'sql' || key === 'params')
}

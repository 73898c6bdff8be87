import { decodeValue, encodeValue } from 'txscope/driver'
import type { Progress } from './progress.js'

// The whole is one stored value. The results are only ever put into it and taken out as text, so a result that was
// accepted once, by any release, cannot be refused later for its depth.

/**
 * Release 0.1.0 knows of no plan, and would take a run to its end with whatever steps it has. So an unfinished run with a
 * plan is stored as a value of a type that it does not know, and refuses. It can still replay a finished one.
 */
const OPENING = '{"$":"planned saga run","v":'

export function encodeProgress({ results, ...rest }: Progress, isFinished: boolean): string {
  const encoded = `${encodeValue(rest).slice(0, -1)},"results":${joinResults(results)}}`
  return rest.plan && !isFinished ? `${OPENING}${encoded}}` : encoded
}

export function decodeProgress(text: string): Progress {
  const unwrapped = text.startsWith(OPENING) ? text.slice(OPENING.length, -1) : text
  const { results, ...rest } = JSON.parse(unwrapped) as { results: Record<string, unknown> }
  const entries = Object.hasOwn(results, '$') ? (results.v as [string, unknown][]) : Object.entries(results)
  return {
    ...(decodeValue(JSON.stringify(rest)) as Omit<Progress, 'results'>),
    results: new Map(entries.map(([step, result]) => [step, JSON.stringify(result)])),
  }
}

/** As `encodeValue` writes an object, which is as pairs if it has the key `$`. */
function joinResults(results: Progress['results']): string {
  const pairs = (separator: string): string[] =>
    Array.from(results, ([step, result]) => `${JSON.stringify(step)}${separator}${result}`)
  return results.has('$') ? `{"$":"object","v":[[${pairs(',').join('],[')}]]}` : `{${pairs(':').join()}}`
}

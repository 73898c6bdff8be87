import { decodeValue, isError } from 'txscope/driver'
import { describe } from '../report.js'

/** What is kept of the error that failed a saga. */
export interface StoredFailure {
  readonly step: string
  readonly name: string
  readonly message: string
  readonly code: string | undefined
}

/** A step, as a run remembers it. */
export interface PlannedStep {
  readonly name: string
  readonly external: boolean
}

/** How far one run of a saga has got. */
export interface Progress {
  /** The saga's steps when the run began. A run that release 0.1.0 began has none. */
  readonly plan?: readonly PlannedStep[]
  /** The steps that have taken effect, or may have, and are not undone; the latest is last. */
  readonly standing: readonly string[]
  /** The encoded result of each step, by the step's name. */
  readonly results: ReadonlyMap<string, string>
  /** Once it is set, the saga only goes backwards. */
  readonly failure?: StoredFailure
}

/** Notes that the step has taken effect, even if it has been undone before. */
export function withStanding(progress: Progress, step: string): Progress {
  return progress.standing.includes(step) ? progress : { ...progress, standing: [...progress.standing, step] }
}

export function withResult(progress: Progress, step: string, result: string): Progress {
  return { ...withStanding(progress, step), results: new Map(progress.results).set(step, result) }
}

/** The steps' results by name, decoded anew so that no caller can change another's. */
export function resultsOf({ results }: Progress): Record<string, unknown> {
  return Object.fromEntries(Array.from(results, ([step, result]) => [step, decodeValue(result)]))
}

/** The first failure is the one that is kept. */
export function withFailure(progress: Progress, step: string, error: unknown): Progress {
  const { name = 'Error', code }: { name?: unknown; code?: unknown } = isError(error) ? error : {}
  const failure = {
    step,
    name: String(name),
    message: describe(error),
    code: typeof code === 'string' ? code : undefined,
  }
  return { failure, ...progress }
}

export function withLastUndone(progress: Progress): Progress {
  return { ...progress, standing: progress.standing.slice(0, -1) }
}

/** Stands in for the original error, which only the process that met it has. */
export function errorOf({ name, message, code }: StoredFailure): Error {
  return Object.assign(new Error(message), { name }, code === undefined ? {} : { code })
}

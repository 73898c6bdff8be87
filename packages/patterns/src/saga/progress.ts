import { describe } from '../report.js'

/** What is kept of the error that failed a saga. */
export interface StoredFailure {
  readonly step: string
  readonly name: string
  readonly message: string
  readonly code: string | undefined
}

/** How far one run of a saga has got. */
export interface Progress {
  /** The steps that have taken effect, or may have, and are not undone; the latest is last. */
  readonly standing: readonly string[]
  readonly results: Readonly<Record<string, unknown>>
  /** Once it is set, the saga only goes backwards. */
  readonly failure?: StoredFailure
}

export const NO_PROGRESS: Progress = { standing: [], results: {} }

/** The step stands, also if it has been undone before. */
export function withStanding(progress: Progress, step: string): Progress {
  return progress.standing.includes(step) ? progress : { ...progress, standing: [...progress.standing, step] }
}

export function withResult(progress: Progress, step: string, result: unknown): Progress {
  return { ...withStanding(progress, step), results: { ...progress.results, [step]: result } }
}

/** The first failure is the one that is kept. */
export function withFailure(progress: Progress, step: string, error: unknown): Progress {
  const { name = 'Error', code }: { name?: unknown; code?: unknown } = error instanceof Error ? error : {}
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

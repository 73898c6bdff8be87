import { isDeepStrictEqual } from 'node:util'
import { StoredFormatError } from 'txscope'
import type { PlannedStep, Progress } from './progress.js'

const REMEDY = 'Finish it with the old definition, and give the new one a new name.'

/** Why a saga with these steps must leave an unfinished run alone, if it must. */
export function refusalOf(progress: Progress, steps: readonly PlannedStep[]): StoredFormatError | undefined {
  const { plan, standing, failure } = progress
  if (plan) {
    const [began, defined] = [plan.map(describeStep), steps.map(describeStep)]
    if (isDeepStrictEqual(began, defined)) return undefined
    const first = began.findIndex((step, index) => step !== defined[index])
    const place = first === -1 ? began.length : first
    return new StoredFormatError(
      `It began with ${began[place] ?? 'no step'} in place ${place + 1}, where this definition has ` +
        `${defined[place] ?? 'none'}. ${REMEDY}`,
    )
  }

  // Without a plan, only the steps that it has run are known.
  const misplaced = standing.find((name, index) =>
    failure ? !steps.some((step) => step.name === name) : name !== steps[index]?.name,
  )
  if (misplaced === undefined) return undefined
  return new StoredFormatError(
    `It has run the step "${misplaced}", which the saga's definition no longer has in that place. ${REMEDY}`,
  )
}

function describeStep({ name, external }: PlannedStep): string {
  return `the ${external ? 'external' : 'local'} step ${JSON.stringify(name)}`
}

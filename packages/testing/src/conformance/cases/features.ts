import assert from 'node:assert/strict'
import { UnsupportedError, type ScopeOptions } from 'txscope'
import type { Cases, Rig } from '../rig.js'
import { addEntry, failureOf, readBalance } from '../steps.js'
import type { ConformanceTarget, DriverFeatures } from '../target.js'
import { lockFeatures } from './lock-features.js'
import { optionFeatures } from './option-features.js'

/** Something that a driver either does, or refuses. */
export interface Feature {
  /** Options that ask for it, or a function that does. */
  readonly request: ScopeOptions | ((rig: Rig) => Promise<unknown>)
  /** What it promises, where it is there. */
  readonly cases: Cases
}

/** The first sentence says what cannot be done. There has to be a second, for what to do instead. */
const ALTERNATIVE = /\. \S+ \S+/

export function featureCases({ features }: ConformanceTarget): Cases {
  const cases: Cases = {}
  for (const [name, feature] of Object.entries({ ...lockFeatures, ...optionFeatures })) {
    if (features[name as keyof DriverFeatures]) Object.assign(cases, feature.cases)
    else cases[`${name} is refused, with an alternative`] = (rig) => assertRefused(rig, feature.request)
  }
  return cases
}

async function assertRefused(rig: Rig, request: Feature['request']): Promise<void> {
  const error = await failureOf(
    typeof request === 'function'
      ? request(rig)
      : rig.txm.run(request, (tx) => (request.readOnly ? readBalance(tx, 1) : addEntry(tx, 1))),
  )
  assert(error instanceof UnsupportedError, error as Error)
  assert.match(error.message, ALTERNATIVE)
  assert.deepEqual(await rig.entries(), [])
}

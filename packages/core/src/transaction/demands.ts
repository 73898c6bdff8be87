import { PropagationError } from '../errors.js'
import { isStronger, type Isolation } from '../isolation.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Driver, Settings } from '../port/index.js'
import { HARMLESS } from './client.js'
import type { Scope } from './scope.js'

/** What an inner scope, or an ORM's own transaction, may ask of the transaction that it finds. */
export type Demands = Pick<CheckedOptions, 'isolation' | 'readOnly' | 'replica' | 'settings' | 'idempotencyKey'>

/**
 * Refuses whoever would get less than they asked for; `who` starts the sentence. Returns a promise only if the server
 * must be asked.
 */
export function checkDemands(
  driver: Pick<Driver, 'isolation'>,
  scope: Scope,
  who: string,
  demands: Demands,
): Promise<void> | undefined {
  const { name, options: outer, replica } = scope.attempt
  const refuse = (asked: string, found: string, remedy: string): never => {
    throw new PropagationError(
      `${who} asked for ${asked} but joined "${name}", which ${found}. ${remedy}, or use propagation: 'requires-new'.`,
    )
  }

  if ((outer.readOnly || scope.refusesWrites) && (demands.readOnly === false || demands.idempotencyKey)) {
    const asked = demands.readOnly === false ? 'a transaction that can write' : 'an idempotency key'
    refuse(asked, outer.readOnly ? 'is read-only' : 'is in a read-only scope there', 'Let the outer scope write')
  }
  if (replica === 'any' && demands.replica === 'fresh') {
    refuse('fresh data', 'may read old data from a replica', "Give the outer scope replica: 'fresh'")
  }
  if (replica && demands.replica === false)
    refuse('the primary', 'may run on a replica', 'Give the outer scope replica: false')
  const [setting] = Object.keys(unmetSettings(demands.settings, scope.settings) ?? {})
  if (setting !== undefined) {
    const difference = scope.settings?.[setting] === undefined ? 'does not set it' : 'has another value'
    refuse(
      `the setting ${JSON.stringify(setting)}`,
      difference,
      "Give the outer scope the same setting, make this one 'nested'",
    )
  }

  const { isolation } = demands
  if (!isolation || !isStronger(isolation, outer.isolation ?? 'read uncommitted')) return undefined
  return actualIsolation(driver, scope).then((actual) => {
    if (isStronger(isolation, actual)) refuse(isolation, `is ${actual}`, "Raise the outer scope's isolation")
  })
}

/** The settings that were `asked` for and that the scope `around` does not have; `undefined` if there are none. */
export function unmetSettings(asked: Settings | undefined, around: Settings | undefined): Settings | undefined {
  const unmet = Object.entries(asked ?? {}).filter(
    ([name, value]) => around?.[name] === undefined || String(around[name]) !== String(value),
  )
  return unmet.length > 0 ? Object.fromEntries(unmet) : undefined
}

async function actualIsolation(driver: Pick<Driver, 'isolation'>, scope: Scope): Promise<Isolation> {
  const { attempt } = scope
  attempt.actualIsolation ??= await driver.isolation(attempt.options.isolation, (statement) =>
    scope.send(statement, HARMLESS),
  )
  return attempt.actualIsolation
}

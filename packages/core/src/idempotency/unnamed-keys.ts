import { warn } from '../warn.js'

/** How many functions' names are remembered. */
const MAX_NAMES = 1_000

/**
 * Watches the keys that have neither a `fingerprint` nor a scope's `name`. All that tells their operations apart is the
 * name of the function, so this warns where there is none, or where two functions share it.
 */
export class UnnamedKeys {
  readonly #sourceByName = new Map<string, string>()
  #hasWarned = false

  note(name: string, fn: object): void {
    if (this.#hasWarned) return
    if (name === '') return this.#warn('its function has no name either')
    const source = Function.prototype.toString.call(fn)
    const known = this.#sourceByName.get(name)
    if (known === undefined && this.#sourceByName.size < MAX_NAMES) this.#sourceByName.set(name, source)
    if (known !== undefined && known !== source) this.#warn(`two such functions are called ${JSON.stringify(name)}`)
  }

  #warn(reason: string): void {
    this.#hasWarned = true
    warn(
      'TXSCOPE_UNNAMED_KEY',
      `A scope has an idempotencyKey but no name and no fingerprint, and ${reason}. Another operation that is given ` +
        "the same key would get this one's result, and not run. Give the scope a name, or the key a fingerprint.",
    )
  }
}

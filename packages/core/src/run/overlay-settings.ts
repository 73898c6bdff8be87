import type { Driver, Send, Settings } from '../port/index.js'
import type { Scope } from '../transaction/scope.js'

/** A savepoint scope's own settings, from before its function until its parent's next statement. */
export class SettingsOverlay {
  readonly #driver: Pick<Driver, 'overlay'>
  readonly #settings: Settings
  #applied: Promise<(send: Send) => Promise<void>> | undefined

  constructor(driver: Pick<Driver, 'overlay'>, settings: Settings) {
    this.#driver = driver
    this.#settings = settings
  }

  async apply(scope: Scope): Promise<void> {
    scope.attempt.overlays++
    this.#applied = this.#driver.overlay?.(this.#settings, (statement) => scope.send(statement))
    await this.#applied
  }

  /** Never rejects: if the settings stay on, nothing that `parent` goes on to do may commit. */
  async remove(parent: Scope): Promise<void> {
    const { attempt, root } = parent
    if (!this.#applied) return
    const remove = await this.#applied.catch(() => undefined)
    // The rollback that a failed transaction needs takes them off, or else it never commits.
    if (remove && root.isOpen && !attempt.statementFailure) {
      await remove((statement) => attempt.send(statement)).catch((error: unknown) => root.doom(error))
    }
    attempt.overlays--
  }
}

/** What one of an ORM's pools is for. */
export interface PoolRole {
  isSlave: boolean
}

/**
 * Finds the slaves among the pools of one module. TypeORM does not tell a pool its role, but its order shows it: it
 * makes the slaves' pools, probes each by releasing a client at once, and only then makes the master's. A master is put
 * to use straight after its own probe. So a pool is a slave if another is made between its probe and its first use.
 */
export class PoolRoles {
  readonly #onSlaves: () => void
  /** Probed, and not used since. */
  readonly #idle = new Set<PoolRole>()

  constructor(onSlaves: () => void) {
    this.#onSlaves = onSlaves
  }

  /** For a pool that is being made. */
  add(): PoolRole {
    if (this.#idle.size > 0) this.#onSlaves()
    for (const role of this.#idle) role.isSlave = true
    this.#idle.clear()
    return { isSlave: false }
  }

  noteProbe(role: PoolRole): void {
    this.#idle.add(role)
  }

  noteUse(role: PoolRole): void {
    this.#idle.delete(role)
  }
}

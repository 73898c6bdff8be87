import type { TransactionManager } from 'txscope'
import type { Client, Entries, Orm } from './client.js'
import type { Target } from './target.js'

/** What the tests throw, to tell their own failures from any other. */
export const failure = new Error('The test gave up on purpose.')

/** One client on one target. */
export class Rig<Pool> {
  readonly client: Client<Pool>
  readonly target: Target<Pool>

  constructor(client: Client<Pool>, target: Target<Pool>) {
    this.client = client
    this.target = target
  }

  /** A new manager and ORM. On the default pool of one, a statement that left its scope could not run at all. */
  async open(poolSize = 1): Promise<{ txm: TransactionManager<Pool>; orm: Orm }> {
    const txm = this.target.createManager(poolSize)
    const orm = await this.client.open(txm)
    this.target.database.defer(() => orm.close())
    return { txm, orm }
  }

  /** Commits entries 1, 2 … with these amounts. */
  async seed(...amounts: number[]): Promise<void> {
    const rows = amounts.map((amount, index) => `(${index + 1}, ${amount})`)
    await this.target.database.query(`insert into entries (id, amount) values ${rows.join(', ')}`)
  }

  /** What is committed. */
  ids(): Promise<unknown[]> {
    return this.target.database.column('select id from entries order by id')
  }

  amounts(): Promise<unknown[]> {
    return this.target.database.column('select amount from entries order by id')
  }
}

/** The one value that `sql` selects. */
export async function ask(entries: Entries, sql: string): Promise<unknown> {
  return Object.values((await entries.raw(sql))[0] ?? {})[0]
}

/** The error of work that has to fail. */
export function errorOf(work: PromiseLike<unknown>): Promise<unknown> {
  return Promise.resolve(work).then(
    () => Promise.reject(new Error('It should have failed.')),
    (error: unknown) => error,
  )
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index + 1)
}

/** `error`, and those that ORMs have wrapped in it. */
export function layersOf(error: unknown): unknown[] {
  if (typeof error !== 'object' || error === null) return []
  const { cause, original, driverError } = error as Record<string, unknown>
  return [error, ...layersOf(cause ?? original ?? driverError)]
}

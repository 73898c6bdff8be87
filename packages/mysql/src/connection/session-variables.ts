import { quote } from '../quote.js'
import type { Bindable } from './bind-value.js'
import type { Link } from './link.js'
import { relearnSyntax } from './session-syntax.js'

/** Values by the name of their variable; `undefined` puts back the connection's own. A name with a dot is a user variable. */
export type Assignments = ReadonlyMap<string, Bindable | undefined>

/**
 * MySQL has no variable that lasts one transaction, so these are set on the session and put back. The connection's own
 * value waits in a user variable on the server, which saves reading it and keeps its type.
 */
export class SessionVariables {
  readonly #link: Link
  #changed = new Map<string, { readonly kept: string; readonly value: Bindable }>()
  #count = 0

  constructor(link: Link) {
    this.#link = link
  }

  get anyChanged(): boolean {
    return this.#changed.size > 0
  }

  /** What a variable was set to here; `undefined` while it has the connection's own value. */
  get(name: string): Bindable | undefined {
    return this.#changed.get(name)?.value
  }

  /** The server checks all values before it assigns any, so a refusal changes nothing. */
  async assign(assignments: Assignments): Promise<void> {
    const clauses: string[] = []
    const params: Bindable[] = []
    const changed = new Map(this.#changed)
    for (const [name, value] of assignments) {
      const variable = name.includes('.') ? `@${quote(name)}` : `@@SESSION.${quote(name)}`
      const earlier = this.#changed.get(name)
      if (value === earlier?.value) continue
      const kept = earlier?.kept ?? `@txscope_kept_${this.#count++}`
      if (value === undefined) {
        clauses.push(`${variable} = ${kept}`, `${kept} = NULL`)
        changed.delete(name)
      } else {
        if (!earlier) clauses.push(`${kept} = ${variable}`)
        clauses.push(`${variable} = ?`)
        params.push(value)
        changed.set(name, { kept, value })
      }
    }
    if (clauses.length > 0) await this.#link.query(`SET ${clauses.join(', ')}`, params)
    this.#changed = changed
    if (assignments.has('sql_mode')) await relearnSyntax(this.#link)
  }

  restore(): Promise<void> {
    return this.assign(new Map([...this.#changed.keys()].map((name) => [name, undefined])))
  }
}

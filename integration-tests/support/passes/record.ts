import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** What became of one test in one pass. */
export interface TestRecord {
  file: string
  /** The titles of its suites, and then its own. */
  titles: string[]
  ran: boolean
  /** The reason that the test gave to `skip()`. */
  note?: string
}

/** The folder in which the passes of one CI run leave what they did. TXSCOPE_TEST_RECORD names it. */
export class RunRecord {
  readonly #passes: string
  readonly #marks: string

  constructor(folder: string) {
    this.#passes = join(folder, 'passes')
    this.#marks = join(folder, 'mysql')
    for (const path of [this.#passes, this.#marks]) mkdirSync(path, { recursive: true })
  }

  addPass(tests: TestRecord[]): void {
    writeFileSync(join(this.#passes, `${readdirSync(this.#passes).length}.json`), JSON.stringify(tests))
  }

  /** The tests of all passes so far. */
  tests(): TestRecord[] {
    return readdirSync(this.#passes).flatMap(
      (name) => JSON.parse(readFileSync(join(this.#passes, name), 'utf8')) as TestRecord[],
    )
  }

  /** The file whose existence says that a test file has used MariaDB or MySQL. */
  mysqlMark(testFile: string): string {
    return join(this.#marks, encodeURIComponent(testFile))
  }

  filesThatUseMysql(): string[] {
    return readdirSync(this.#marks).map(decodeURIComponent)
  }
}

import type { Reporter, TestCase, TestModule, Vitest } from 'vitest/node'
import { RunRecord, type TestRecord } from './record.js'
import { excuseOf } from './skips.js'

/** Says at the end of a run what it lacked, which Vitest only counts, and adds the run to CI's record. */
export default class PassReporter implements Reporter {
  #namePattern: RegExp | undefined

  onInit({ config }: Vitest): void {
    this.#namePattern = config.testNamePattern
  }

  onTestRunEnd(modules: readonly TestModule[]): void {
    const all = modules.flatMap((module) => [...module.children.allTests()].map(recordOf))
    // Vitest also calls a test skipped if `-t` has left it out.
    const tests = all.filter(({ titles }) => this.#namePattern?.test(titles.join(' ')) ?? true)
    const counts = new Map<string, number>()
    for (const excuse of tests.map(excuseOf)) if (excuse) counts.set(excuse, (counts.get(excuse) ?? 0) + 1)
    for (const [excuse, count] of counts) console.log(`Skipped ${count} test(s). ${excuse}`)

    if (process.env.TXSCOPE_TEST_RECORD) new RunRecord(process.env.TXSCOPE_TEST_RECORD).addPass(tests)
  }
}

function recordOf(test: TestCase): TestRecord {
  const titles = [test.name]
  for (let { parent } = test; parent.type === 'suite'; parent = parent.parent) titles.unshift(parent.name)
  const result = test.result()
  return {
    file: test.module.relativeModuleId,
    titles,
    ran: result.state === 'passed' || result.state === 'failed',
    note: result.state === 'skipped' ? result.note : undefined,
  }
}

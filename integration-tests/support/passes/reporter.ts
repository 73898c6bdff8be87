import type { Reporter, TestCase, TestModule } from 'vitest/node'
import { RunRecord, type TestRecord } from './record.js'
import { excuseOf } from './skips.js'

/** Says at the end of a run what it lacked, which Vitest only counts, and adds the run to CI's record. */
export default class PassReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const tests = modules.flatMap((module) => [...module.children.allTests()].map(recordOf))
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

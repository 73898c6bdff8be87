import { BaseSequencer, type TestSpecification } from 'vitest/node'

/** Files that take a minute or more, though they are short. */
const SLOW = /built-packages|bank-api|docs\/pages|torture|two-phase|patterns\/worker|failover|nestjs/

/** Starts the slowest files first. Vitest goes by their size on a fresh clone, and one could be left to run alone at the end. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files)
    const isSlow = ({ moduleId }: TestSpecification): boolean => SLOW.test(moduleId)
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))]
  }
}

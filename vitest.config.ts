import { availableParallelism } from 'node:os'
import { defaultExclude, defineConfig } from 'vitest/config'
import { SlowFirst } from './integration-tests/support/slow-first.js'

// Packages resolve each other's source, so the tests need no build. Vite's `module` condition is left out: Node does
// not know it, and what it selects (in @opentelemetry/api, for one) does not load there.
const conditions = ['txscope-source', 'node']

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    exclude: [...defaultExclude, '**/dist/**'],
    // Bounds for a hang, not for speed: the tests must pass on a loaded machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Tests often wait for a server, so two cores can serve three files. Past eight, connections would run out.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    sequence: { sequencer: SlowFirst },
    reporters: ['default', './integration-tests/support/passes/reporter.ts'],
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['{integration-tests,examples,tools}/**/*.test.ts'],
          setupFiles: ['integration-tests/support/passes/name-mysql-mark.ts'],
          globalSetup: [
            'integration-tests/support/global-setup.ts',
            'integration-tests/support/mariadb-setup.ts',
            'integration-tests/support/mongodb-setup.ts',
            'integration-tests/support/prisma-setup.ts',
          ],
        },
      },
    ],
  },
})

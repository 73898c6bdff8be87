import { runProgram } from './run-program.js'

await runProgram(
  '@txscope/integration-tests',
  new URL('../../integration-tests/faults/torture/main.ts', import.meta.url),
)

import { runProgram } from './run-program.js'

await runProgram('@txscope/bank-api', new URL('../../examples/bank-api/main.ts', import.meta.url))

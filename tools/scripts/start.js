import { runProgram } from './run-program.js'

await runProgram('@txscope/bank', new URL('../../examples/bank/main.ts', import.meta.url))

import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { runProgram } from './run-program.js'

const folder = new URL('../../examples/', import.meta.url)
const names = readdirSync(folder).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
const name = basename(process.argv[2] ?? '', '.ts')

if (!names.includes(name)) {
  console.error(`Usage: npm run example <name>\nThe names are: ${names.join(', ')}`)
  process.exit(1)
}
await runProgram('@txscope/examples', new URL(`${name}.ts`, folder))

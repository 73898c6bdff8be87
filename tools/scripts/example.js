import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { runProgram } from './run-program.js'

const folder = new URL('../../examples/', import.meta.url)
/** The examples that are packages, each with a main.ts. */
const PACKAGES = ['tenants']
const files = readdirSync(folder).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
const names = [...files, ...PACKAGES].sort()
const name = basename(process.argv[2] ?? '', '.ts')

if (!names.includes(name)) {
  console.error(`Usage: npm run example <name>\nThe names are: ${names.join(', ')}`)
  process.exit(1)
}
if (PACKAGES.includes(name)) await runProgram(`@txscope/${name}`, new URL(`${name}/main.ts`, folder))
else await runProgram('@txscope/examples', new URL(`${name}.ts`, folder))

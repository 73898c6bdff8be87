// Generates a Prisma client from every schema in the workspace, unless it is up to date. It downloads nothing.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const root = fileURLToPath(new URL('../..', import.meta.url))

// Prisma would fetch its native engines, which generating does not use. Any existing file stands in for them.
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: join(root, 'LICENSE'),
  PRISMA_QUERY_ENGINE_LIBRARY: join(root, 'LICENSE'),
}

const schemas = ['examples', 'integration-tests', 'tools'].flatMap((folder) => schemasIn(join(root, folder)))
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (schemas.length > 0) await generate(schemas.pop())
  }),
)

function schemasIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (!entry.isDirectory()) return path.endsWith('.prisma') ? [path] : []
    return ['node_modules', 'generated'].includes(entry.name) ? [] : schemasIn(path)
  })
}

/** Uses the Prisma that is installed nearest to the schema. */
async function generate(schema) {
  const text = readFileSync(schema, 'utf8')
  const cli = createRequire(schema).resolve('prisma/build/index.js')
  const output = /^\s*output\s*=\s*"(.*generated.*)"/m.exec(text)?.[1]
  if (!output) throw new Error(`${schema} needs an output in a folder named "generated", which Git ignores.`)

  const stamp = resolve(dirname(schema), output, '.source')
  const hash = createHash('sha256').update(cli).update(text).digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  await promisify(execFile)(process.execPath, [cli, 'generate', '--schema', schema], { cwd: dirname(schema), env })
  writeFileSync(stamp, hash)
}

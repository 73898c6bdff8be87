import { execFileSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const here = (name) => fileURLToPath(new URL(name, import.meta.url))

/** Runs `prisma generate`, unless the client is newer than the schema. */
export function generateClient() {
  const [schema, client] = [here('schema.prisma'), here('generated/client.ts')]
  if (existsSync(client) && statSync(client).mtimeMs > statSync(schema).mtimeMs) return
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js')
  execFileSync(process.execPath, [prisma, 'generate', '--schema', schema], {
    cwd: here('.'),
    // Generating needs no schema engine. Naming any file as one keeps Prisma from downloading it.
    env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
}

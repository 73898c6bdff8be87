import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** Generates the Prisma clients that tests, pages and examples import. */
export default function setup(): void {
  const script = fileURLToPath(new URL('../../tools/scripts/generate-prisma.js', import.meta.url))
  execFileSync(process.execPath, [script], { stdio: 'inherit' })
}

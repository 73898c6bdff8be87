import { execFileSync } from 'node:child_process'
import type { OptionalServer } from '@txscope/local-servers'

const INSTALL = 'micromamba create -y -p DIR -c conda-forge nodejs=24, and set TXSCOPE_NEWER_NODE=DIR/bin/node'

/** A Node for a suite that the oldest supported one cannot run. */
export interface NewerNode extends OptionalServer {
  readonly binary: string
}

/** This Node if it is `oldest` or later, and otherwise the one in `TXSCOPE_NEWER_NODE`. In CI it is an error to have none. */
export function findNode(oldest: string): NewerNode {
  const candidates = [process.execPath, process.env.TXSCOPE_NEWER_NODE]
  const binary = candidates.find((path) => path && versionOf(path).localeCompare(oldest, 'en', { numeric: true }) >= 0)
  if (binary) return { binary, missing: false, title: (suite) => suite }

  const reason = `It needs Node ${oldest} or later. Install one with: ${INSTALL}`
  if (process.env.CI && process.env.CI !== 'false') throw new Error(`A recipe cannot be tested. ${reason}`)
  process.stderr.write(`Skipping the tests of a recipe. ${reason}\n`)
  return { binary: '', missing: true, title: (suite) => `${suite} [skipped: ${reason}]` }
}

function versionOf(binary: string): string {
  return execFileSync(binary, ['--print', 'process.versions.node'], { encoding: 'utf8' }).trim()
}

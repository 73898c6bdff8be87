// Builds the packages for `npm install git+…`, which runs this twice, with only the root's own dependencies installed.
import { basename } from 'node:path'

// pnpm runs `prepare` whenever it installs the workspace, which needs no build, and `prepack` for a Git dependency.
const { npm_execpath: client = '', npm_lifecycle_event: script } = process.env
if (script === 'prepack' || !basename(client).startsWith('pnpm')) {
  const { quickBuild } = await import('./quick-build.js')
  quickBuild()
}

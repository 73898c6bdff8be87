import { build, installAll } from './workspace.js'

installAll()
// The benchmark measures what users install, so it loads the built packages and not their source.
build('--', '--noCheck')
await import('./generate-prisma.js')

const { register } = await import('tsx/esm/api')
register()
await import('../../integration-tests/bench/main.ts')

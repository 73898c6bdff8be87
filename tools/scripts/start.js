import { build, installOnly } from './workspace.js'

installOnly('@txscope/bank')
build('--filter=@txscope/bank^...')

// The bank runs in this process, so that Ctrl-C reaches it directly. tsx would keep a cache in the temporary folder.
process.env.TSX_DISABLE_CACHE = '1'
const { register } = await import('tsx/esm/api')
register()
await import('../../examples/bank/main.ts')

import { build, installOnly } from './workspace.js'

/** Installs and builds what a package needs, and runs one of its files in this process, where Ctrl-C reaches it. */
export async function runProgram(packageName, file) {
  installOnly(packageName)
  // Checking the types would add half again to the wait, and CI has done it.
  build(`--filter=${packageName}^...`, '--', '--noCheck')

  // tsx would keep a cache in the temporary folder.
  process.env.TSX_DISABLE_CACHE = '1'
  const { register } = await import('tsx/esm/api')
  register()
  await import(file.href)
}

// Compiles better-sqlite3 for the tests, for the Node that runs this, unless it loads already.
//
// Its own install script optimises for minutes, and gives a build that loads on one Node major only. This one does not
// optimise, downloads nothing, and keeps a build for each Node major.
import { spawnSync } from 'node:child_process'
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const require = createRequire(new URL('../../integration-tests/', import.meta.url))
const source = dirname(require.resolve('better-sqlite3/package.json'))
const nodeFolder = dirname(dirname(process.execPath))

if (!loads()) {
  console.log('Compiling better-sqlite3 for the tests…')
  try {
    compile()
  } catch (error) {
    console.error(`Could not compile better-sqlite3: ${error.message}`)
    process.exitCode = 1
  }
}

function loads() {
  try {
    new (require('better-sqlite3'))().close()
    return true
  } catch {
    return false
  }
}

function compile() {
  const headers = findHeaders()
  const folder = mkdtempSync(join(tmpdir(), 'txscope-compile-'))
  try {
    for (const part of ['binding.gyp', 'deps', 'src'])
      cpSync(join(source, part), join(folder, part), { recursive: true })
    const gyp = ['node-gyp', 'rebuild', '--release', '--jobs=max', `--nodedir=${headers}`]
    const env = { ...process.env, CFLAGS: '-O0', CXXFLAGS: '-O0' }
    // npm puts its own node-gyp on the path of the commands that it runs.
    const { status, stderr, error } = spawnSync('npx', ['--call', gyp.map((word) => `"${word}"`).join(' ')], {
      cwd: folder,
      env,
      encoding: 'utf8',
    })
    if (status !== 0) throw error ?? new Error(`it needs Python, make and a C++ compiler.\n${stderr.slice(-1500)}`)
    install(join(folder, 'build', 'Release', 'better_sqlite3.node'))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Where Node's own archives keep them, or npm's `node` package. */
function findHeaders() {
  const packaged = `node-${process.platform}-${process.arch}`
  const folders = [nodeFolder, join(nodeFolder, 'node_modules', packaged), join(nodeFolder, '..', packaged)]
  const found = folders.find((folder) => existsSync(join(folder, 'include', 'node', 'node.h')))
  if (!found) throw new Error(`Node's C headers are not in ${join(nodeFolder, 'include')}.`)
  return found
}

/** The `bindings` package looks in this folder, unless it finds a build in `build/` first. */
function install(addon) {
  const folder = join(source, 'lib', 'binding', `node-v${process.versions.modules}-${process.platform}-${process.arch}`)
  const target = join(folder, 'better_sqlite3.node')
  mkdirSync(folder, { recursive: true })
  copyFileSync(addon, `${target}.${process.pid}`)
  renameSync(`${target}.${process.pid}`, target)
  rmSync(join(source, 'build'), { recursive: true, force: true })
}

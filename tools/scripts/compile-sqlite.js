// Compiles better-sqlite3 for the tests, for the Node that runs this, unless it loads already.
//
// Its own install script optimises for minutes, and gives a build that loads on one Node major only. This one does not
// optimise, needs no host but the npm registry, and keeps a build for each Node major.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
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
    open()
  } catch (error) {
    console.error(`Could not compile better-sqlite3: ${error.message}`)
    process.exitCode = 1
  }
}

function open() {
  new (require('better-sqlite3'))().close()
}

function loads() {
  try {
    open()
    return true
  } catch {
    return false
  }
}

function compile() {
  const folder = mkdtempSync(join(tmpdir(), 'txscope-compile-'))
  try {
    for (const part of ['binding.gyp', 'deps', 'src'])
      cpSync(join(source, part), join(folder, part), { recursive: true })
    const headers = findHeaders(folder)
    const CXXFLAGS = `-O0 -include "${objectWrapWithoutHooks(headers, folder)}"`
    // npm puts its own node-gyp on the path, and a nodedir in npm's configuration would outrank an argument.
    const { status, stderr, error } = spawnSync('npx', ['--call', 'node-gyp rebuild --release --jobs=max'], {
      cwd: folder,
      env: { ...process.env, CFLAGS: '-O0', CXXFLAGS, npm_config_nodedir: headers },
      encoding: 'utf8',
    })
    if (status !== 0) throw error ?? new Error(`it needs Python, make and a C++ compiler.\n${stderr.slice(-1500)}`)
    install(join(folder, 'build', 'Release', 'better_sqlite3.node'))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Node's own archives have them beside the program. npm's `node` package leaves them in the package it came from. */
function findHeaders(folder) {
  if (existsSync(join(nodeFolder, 'include', 'node', 'node.h'))) return nodeFolder
  if (!existsSync(join(nodeFolder, 'installArchSpecificPackage.js'))) {
    throw new Error(`Node's C headers are not in ${join(nodeFolder, 'include')}.`)
  }
  const prefix = process.platform === 'darwin' && process.arch === 'arm64' ? 'node-bin' : 'node'
  const origin = `${prefix}-${process.platform}-${process.arch}@${process.versions.node}`
  const archive = execFileSync('npm', ['pack', '--silent', origin], { cwd: folder, encoding: 'utf8' }).trim()
  execFileSync('tar', ['-xzf', archive, 'package/include'], { cwd: folder })
  return join(folder, 'package')
}

/**
 * From Node 24.19 on this header adds clean-up hooks that can abort the process during garbage collection
 * (nodejs/node#65446). A copy without them, included first, takes its place.
 */
function objectWrapWithoutHooks(headers, folder) {
  const original = readFileSync(join(headers, 'include', 'node', 'node_object_wrap.h'), 'utf8')
  const copy = join(folder, 'object-wrap.h')
  writeFileSync(copy, original.replaceAll(/^ +(Add|Remove)CleanupHook\(\);$/gm, ''))
  return copy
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

// Tests a temporary copy of the working tree with the lowest version of each peer range. Arguments go to `npm test`.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { core, packages, root } from './packages.js'

/** Libraries that only work at the version of a peer. */
const FOLLOWS = {
  prisma: '@prisma/client',
  '@nestjs/testing': '@nestjs/core',
  '@nestjs/platform-express': '@nestjs/core',
  '@nestjs/platform-fastify': '@nestjs/core',
}

const hostsOf = ({ manifest }) =>
  Object.entries(manifest.peerDependencies ?? {}).filter(([name]) => name !== core.manifest.name)

/** `^4.21.0 || ^5.0.0` has two. */
const floors = packages
  .flatMap(hostsOf)
  .flatMap(([name, range]) => range.split('||').map((part) => ({ name, version: part.trim().replace('^', '') })))

const adapters = packages.filter((candidate) => hostsOf(candidate).length > 0).map(({ folder }) => folder)
const testsOfPeers = [
  ...adapters.flatMap((folder) => [`packages/${folder}/`, `integration-tests/${folder}/`]),
  ...['drivers', 'http', 'orms'].map((folder) => `integration-tests/${folder}/`),
]

const copy = mkdtempSync(join(tmpdir(), 'txscope-oldest-'))
process.on('exit', () => rmSync(copy, { recursive: true, force: true }))
process.on('SIGINT', () => {}) // It reaches the running command, whose end is this script's.

const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root })
  .toString()
  .split('\0')
  .filter((file) => file && existsSync(join(root, file)))
for (const file of files) cpSync(join(root, file), join(copy, file))

const pinned = new Set(files.filter((file) => file.endsWith('/package.json')).flatMap((file) => pin(join(copy, file))))
const untested = floors.map(({ name, version }) => `${name}@${version}`).filter((floor) => !pinned.has(floor))
if (untested.length > 0) {
  console.error(
    `No test would use ${untested.join(', ')}. Add that line to integration-tests/package.json, by an alias.`,
  )
  process.exit(1)
}
console.log(`Testing with ${[...pinned].sort().join(', ')}`)

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
inCopy('npx', [
  '--yes',
  `--package=${packageManager}`,
  '--',
  'pnpm',
  'install',
  '--lockfile-only',
  '--no-frozen-lockfile',
])
inCopy('npm', ['test', '--', ...(process.argv.length > 2 ? process.argv.slice(2) : testsOfPeers)])

/** Lowers a manifest's host libraries, also those under an alias, to the floors of their lines. Returns those floors. */
function pin(path) {
  const manifest = JSON.parse(readFileSync(path, 'utf8'))
  const used = []
  for (const dependencies of [manifest.dependencies ?? {}, manifest.devDependencies ?? {}]) {
    for (const [key, spec] of Object.entries(dependencies)) {
      const [, alias = '', name = key, version] = /^(npm:(.+)@)?[~^]?(.*)$/.exec(spec)
      const host = FOLLOWS[name] ?? name
      const floor = floors.find((floor) => floor.name === host && lineOf(floor.version) === lineOf(version))
      if (!floor) continue
      dependencies[key] = alias + floor.version
      used.push(`${name}@${floor.version}`)
    }
  }
  writeFileSync(path, JSON.stringify(manifest, null, 2))
  return used
}

/** What a caret keeps fixed: `4` of 4.21.0, and `0.28` of 0.28.0. */
function lineOf(version) {
  return /^(0\.)?\d+/.exec(version)?.[0]
}

function inCopy(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: copy, stdio: 'inherit' })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { core, root } from '../../tools/scripts/packages.js'
import type { Release } from './releases.js'

/** What is taken out of git. The release's conformance tests read their expectations from its manual. */
const PATHS = [
  'packages',
  'tsconfig.base.json',
  'integration-tests/package.json',
  'integration-tests/drivers',
  'docs/databases.md',
]

/** An entry of a released package, such as `@txscope/testing/conformance`, and its source file. */
export interface Entry {
  specifier: string
  file: string
}

/**
 * A release's source in a temporary folder, in which `txscope` is the working tree's core and `#support/…` the working
 * tree's support. Libraries are those that the working tree has installed. With `ownCore`, `txscope` is the released
 * core too, as in a process that has not been upgraded.
 */
export class ReleasedTree {
  readonly folder = join(realpathSync(tmpdir()), `txscope-release-${randomUUID()}`)
  readonly entries: Entry[] = []

  checkOut({ commit }: Release, { ownCore = false } = {}): void {
    mkdirSync(this.folder)
    const archive = join(this.folder, 'source.tar')
    execFileSync('git', ['archive', `--output=${archive}`, commit, ...PATHS], { cwd: root })
    execFileSync('tar', ['-xf', archive], { cwd: this.folder })

    this.#link('integration-tests/support', join(root, 'integration-tests/support'))
    this.#link('node_modules/txscope', join(ownCore ? this.folder : root, 'packages', core.folder))
    for (const name of ['vitest', '@types/node']) this.#link(`node_modules/${name}`, join(root, 'node_modules', name))
    for (const name of readdirSync(join(this.folder, 'packages'))) this.#install(join('packages', name))
  }

  /** Imports one of the released entries. */
  async import(specifier: string) {
    const entry = this.entries.find((entry) => entry.specifier === specifier)
    if (!entry) throw new Error(`The release has no entry ${specifier}.`)
    return import(entry.file)
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true })
  }

  #install(path: string): void {
    const manifest = JSON.parse(readFileSync(join(this.folder, path, 'package.json'), 'utf8'))
    if (manifest.name !== core.manifest.name) this.#link(`node_modules/${manifest.name}`, join(this.folder, path))

    for (const [subpath, targets] of Object.entries<Record<string, string>>(manifest.exports)) {
      const source = targets['txscope-source']
      if (source)
        this.entries.push({ specifier: manifest.name + subpath.slice(1), file: join(this.folder, path, source) })
    }

    // A library that a package has dropped since may still be installed for another.
    const owners = [path, 'integration-tests', join('packages', core.folder), '.']
    for (const name of Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.devDependencies,
    })) {
      if (/^@?txscope(\/|$)/.test(name)) continue
      const installed = owners.map((owner) => join(root, owner, 'node_modules', name)).find(existsSync)
      if (installed) this.#link(join(path, 'node_modules', name), installed)
    }
  }

  #link(path: string, target: string): void {
    const link = join(this.folder, path)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(target), link, 'junction')
  }
}

/** A tree that is there while the tests of the calling `describe` run. */
export function useReleasedTree(release: Release, options: { ownCore?: boolean } = {}): ReleasedTree {
  const tree = new ReleasedTree()
  beforeAll(() => tree.checkOut(release, options))
  afterAll(() => tree.remove())
  return tree
}

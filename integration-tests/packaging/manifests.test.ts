import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packageFields } from '../../tools/scripts/package-manifest.js'
import { core, packages, root } from '../../tools/scripts/packages.js'
import { rootFields } from '../../tools/scripts/root-manifest.js'

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

test.for(Object.entries(rootFields()))(
  "the root's %s follows the packages: else run `npm run api`",
  ([field, value]) => {
    expect(manifest[field]).toEqual(value)
  },
)

test.for(packages)("$folder's manifest follows its entries: else run `npm run api`", (owner) => {
  for (const [field, value] of Object.entries(packageFields(owner))) expect(owner.manifest[field], field).toEqual(value)
})

test.for(packages)('$folder asks for the same version of each dependency as the root', ({ manifest: own }) => {
  expect(manifest.dependencies).toMatchObject(own.dependencies ?? {})
})

test('in the workspace `txscope` is the core, although the root has the same name', () => {
  const users = packages.filter(({ manifest: own }) => own.peerDependencies?.txscope)
  const folders = ['integration-tests', ...users.map(({ folder }) => join('packages', folder))]
  const found = folders.map((folder) => realpathSync(join(root, folder, 'node_modules/txscope')))
  expect(new Set(found)).toEqual(new Set([join(root, 'packages', core.folder)]))
})

test('packages that share a peer declare the same range, so that one install can satisfy them all', () => {
  const declared = packages.map(({ manifest: own }) => own.peerDependencies ?? {})
  const merged = Object.assign({}, ...declared)
  for (const peers of declared) expect(merged).toMatchObject(peers)
})

// The list of published packages, from which every other list is derived. It imports no library.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { outputsOf } from './package-manifest.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Each has its `folder` in packages/, its `manifest`, and its `entries`. The core comes first. */
export const packages = readdirSync(join(root, 'packages'))
  .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
  .sort((a, b) => Number(b === 'core') - Number(a === 'core') || (a < b ? -1 : 1))
  .map(readPackage)

export const [core] = packages

function readPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'))
  const entries = Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, targets]) => {
      const specifier = manifest.name + subpath.slice(1)
      return {
        subpath,
        /** As in `@txscope/testing/conformance`. */
        specifier,
        /** The same in an install from Git: `txscope/testing/conformance`. */
        gitSpecifier: specifier.replace(/^@/, ''),
        /** Its source and what is built from it, as paths from the root. */
        files: outputsOf(fromRoot(folder, targets['txscope-source'])),
      }
    })
  return { folder, manifest, entries }
}

export function fromRoot(folder, file) {
  return file.replace(/^\.\//, `./packages/${folder}/`)
}

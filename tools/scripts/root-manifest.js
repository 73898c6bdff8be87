import { entryFields } from './package-manifest.js'
import { core, fromRoot, packages } from './packages.js'

/** What the README links to, directly or through other pages. */
const MANUAL = [
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'docs/**',
  'examples/**',
  '!examples/**/node_modules/**',
  'packages/*/README.md',
]

/** The fields of the root's package.json that make it all packages in one, for an install from Git. */
export function rootFields() {
  const manifests = packages.map(({ manifest }) => manifest)
  const commands = packages.flatMap(({ folder, manifest: { bin = {} } }) =>
    Object.entries(bin).map(([name, file]) => [name, fromRoot(folder, file)]),
  )
  const hosts = manifests.flatMap(({ peerDependencies = {} }) => Object.keys(peerDependencies))
  return {
    name: core.manifest.name,
    // It must be lower than the core's, or `workspace:*` could mean the root.
    version: `${core.manifest.version}-git`,
    description: core.manifest.description,
    files: ['packages/*/dist/**', 'packages/*/src/**', ...MANUAL],
    bin: Object.fromEntries(commands),
    ...entryFields(
      packages
        .flatMap(({ entries }) => entries)
        .map(({ gitSpecifier, files }) => [gitSpecifier.replace(core.manifest.name, '.'), files['txscope-source']]),
    ),
    dependencies: sorted(manifests.flatMap(({ dependencies = {} }) => Object.entries(dependencies))),
    // With ranges, npm would refuse an application for a library whose adapter it does not use, and pnpm would install
    // every host library before `npm start`.
    peerDependenciesMeta: sorted(
      hosts.filter((name) => name !== core.manifest.name).map((name) => [name, { optional: true }]),
    ),
  }
}

function sorted(entries) {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)))
}

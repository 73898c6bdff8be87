import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from './packages.js'

/** Libraries that give a CommonJS importer other types than an ES module. */
const TYPED_TWICE = ['@opentelemetry/api', '@trpc/server', 'drizzle-orm', 'kysely']

/** Writes a package's dist/cjs from the ES modules and declarations that tsc has put in its dist. */
export function buildCommonjs({ folder, manifest, entries }) {
  if (entries.length === 0) return
  const dist = join(root, 'packages', folder, 'dist')
  const output = join(dist, 'cjs')
  const stems = readdirSync(join(dist, '../src'), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.d.ts'))
    .map((path) => path.slice(0, -'.ts'.length))

  rmSync(output, { recursive: true, force: true })
  buildSync({
    entryPoints: stems.map((stem) => join(dist, `${stem}.js`)),
    outbase: dist,
    outdir: output,
    format: 'cjs',
    platform: 'node',
    sourcemap: true,
    sourcesContent: false,
    tsconfigRaw: '{"compilerOptions":{"alwaysStrict":true}}',
    // Jest refuses `import()` unless Node runs with a flag.
    supported: { 'dynamic-import': false },
    logOverride: { 'empty-import-meta': 'error' },
  })

  if (TYPED_TWICE.some((host) => manifest.peerDependencies?.[host])) {
    for (const stem of stems) copyDeclarations(join(dist, `${stem}.d.ts`), join(output, `${stem}.d.ts`))
  } else {
    for (const { files } of entries) forwardDeclarations(files)
  }
  writeFileSync(join(output, 'package.json'), '{ "type": "commonjs" }\n')
}

/** An adapter's copy names the CommonJS types of its library. The core's types in it are still the only ones. */
function copyDeclarations(from, to) {
  mkdirSync(dirname(to), { recursive: true })
  writeFileSync(to, readFileSync(from, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, ''))
}

/** A second copy would make two types of each class, and a manager from one module unfit for another. */
function forwardDeclarations({ types, commonjsTypes, esm }) {
  const target = posix.relative(posix.dirname(commonjsTypes), esm)
  const hasDefault = /^export (default |\{[^}]*\bdefault\s*[,}])/m.test(readFileSync(join(root, types), 'utf8'))
  const lines = ['*', ...(hasDefault ? ['{ default }'] : [])].flatMap((names) => [
    '// @ts-ignore Under `node16` this is an error, as if the module were required. Only its types are.',
    `export ${names} from '${target}'`,
  ])
  writeFileSync(join(root, commonjsTypes), `${lines.join('\n')}\n`)
}

// The fields of a package's manifest that follow from its entries. An entry needs only its `txscope-source`.

/** Where the build puts each form of a source file, such as `./src/index.ts`. */
export function outputsOf(source) {
  const [, folder, stem] = /^(.*)\/src\/(.*)\.ts$/.exec(source)
  return {
    'txscope-source': source,
    types: `${folder}/dist/${stem}.d.ts`,
    esm: `${folder}/dist/${stem}.js`,
    commonjsTypes: `${folder}/dist/cjs/${stem}.d.ts`,
    commonjs: `${folder}/dist/cjs/${stem}.js`,
  }
}

/** What tells each toolchain where the entries are. `entries` has the source of each, by its subpath. */
export function entryFields(entries) {
  const outputs = entries.map(([subpath, source]) => [subpath, outputsOf(source)])
  const [, main] = outputs.find(([subpath]) => subpath === '.')
  const subpaths = outputs.filter(([subpath]) => subpath !== '.')
  return {
    // These three are for resolvers that do not read `exports`, such as TypeScript's under `module: commonjs`.
    main: main.commonjs,
    types: main.types,
    typesVersions:
      subpaths.length === 0
        ? undefined
        : { '*': Object.fromEntries(subpaths.map(([subpath, { types }]) => [subpath.slice(2), [types]])) },
    exports: {
      ...Object.fromEntries(outputs.map(([subpath, files]) => [subpath, conditionsOf(files)])),
      './package.json': './package.json',
    },
  }
}

/** A package with no entry has only commands, which Node runs as ES modules. */
export function packageFields({ manifest, entries }) {
  if (entries.length === 0) return {}
  const sources = entries.map(({ subpath }) => [subpath, manifest.exports[subpath]['txscope-source']])
  return {
    ...entryFields(sources),
    scripts: { ...manifest.scripts, build: 'tsc && node ../../tools/scripts/build-commonjs.js' },
  }
}

/** The manifest with these fields. Those that it does not have yet come before its `exports`. */
export function withFields(manifest, fields) {
  const entries = Object.entries(manifest)
  const before = entries.slice(0, Object.keys(manifest).indexOf('exports'))
  const added = Object.entries(fields).filter(([name]) => !(name in manifest))
  return { ...Object.fromEntries([...before, ...added]), ...manifest, ...fields }
}

/** Whatever can `require` an ES module gets that, so that it has one copy of txscope. The rest, such as Jest, get CommonJS. */
function conditionsOf(files) {
  return {
    'txscope-source': files['txscope-source'],
    types: { require: files.commonjsTypes, default: files.types },
    'module-sync': files.esm,
    module: files.esm,
    bun: files.esm,
    require: files.commonjs,
    default: files.esm,
  }
}

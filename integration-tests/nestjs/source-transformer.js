import { createRequire } from 'node:module'

const { transformSync } = createRequire(import.meta.resolve('tsx'))('esbuild')

/** Jest's transformer for the packages' source, so that the example's tests need no build. */
export default {
  process: (source, sourcefile) =>
    transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20', sourcefile, sourcemap: true }),
}

import { createRequire } from 'node:module'
import { resolve } from 'node:path'

/** Loads a database client from beside the doctor or else, as `npx` needs, from the current folder's project. */
export function loadClient<Client>(specifier: string): Client {
  for (const from of [import.meta.url, resolve('package.json')]) {
    const require = createRequire(from)
    try {
      require.resolve(specifier)
    } catch {
      continue
    }
    return require(specifier) as Client
  }
  const [name] = specifier.split('/')
  throw new Error(`This database needs the package ${name}. Install it with: npm install ${name}`)
}

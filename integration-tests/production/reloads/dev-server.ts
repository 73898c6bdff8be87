import { fileURLToPath } from 'node:url'
import { createViteServer } from 'vitest/node'

const root = fileURLToPath(new URL('.', import.meta.url))

/** Vite, as a development server has it. It listens on no port. The workspace's packages go through it too. */
export async function startDevServer() {
  const server = await createViteServer({
    root,
    configFile: false,
    logLevel: 'error',
    appType: 'custom',
    server: { middlewareMode: true, ws: false, hmr: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    ssr: { resolve: { conditions: ['txscope-source', 'node'] } },
  })
  const { runner } = server.environments.ssr
  const { evaluatedModules } = runner
  return {
    load: (path) => runner.import(root + path),
    /** The next `load` evaluates the application's modules again. */
    forgetApp() {
      for (const module of evaluatedModules.idToModuleMap.values()) {
        if (module.file.startsWith(`${root}app/`)) evaluatedModules.invalidateModule(module)
      }
    },
    /** The next `load` evaluates txscope's packages again as well. */
    forgetAll: () => runner.clearCache(),
    close: () => runner.close().then(() => server.close()),
  }
}

// Brings what is derived from the packages up to date: the reports in api/, and the root's exports and dependencies.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './packages.js'
import { rootFields } from './root-manifest.js'
import { installAll, pnpm } from './workspace.js'

const path = join(root, 'package.json')
const manifest = JSON.parse(readFileSync(path, 'utf8'))
const updated = { ...manifest, ...rootFields() }
writeFileSync(path, `${JSON.stringify(updated, null, 2)}\n`)
if (JSON.stringify(updated.dependencies) !== JSON.stringify(manifest.dependencies)) pnpm('install')

installAll()
const { quickBuild } = await import('./quick-build.js')
quickBuild()

const { apiReports } = await import('../../integration-tests/packaging/api-reports.js')
const reports = apiReports()
rmSync(join(root, 'api'), { recursive: true, force: true })
mkdirSync(join(root, 'api'))
for (const [name, text] of reports) writeFileSync(join(root, 'api', name), text)

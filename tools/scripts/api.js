// Brings what is derived from the packages up to date: the reports in api/, and the manifests' derived fields.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './packages.js'
import { installAll, pnpm } from './workspace.js'

const dependencies = () => JSON.stringify(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).dependencies)
const before = dependencies()
await import('./manifests.js')
if (dependencies() !== before) pnpm('install')

installAll()
const { quickBuild } = await import('./quick-build.js')
quickBuild()

const { apiReports } = await import('../../integration-tests/packaging/api-reports.js')
const reports = apiReports()
rmSync(join(root, 'api'), { recursive: true, force: true })
mkdirSync(join(root, 'api'))
for (const [name, text] of reports) writeFileSync(join(root, 'api', name), text)

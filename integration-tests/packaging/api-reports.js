import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { packages, root } from '../../tools/scripts/packages.js'

/** The report of each entry of the built packages, by its file's name in api/. */
export function apiReports() {
  const output = mkdtempSync(join(tmpdir(), 'txscope-api-'))
  try {
    const configs = packages.flatMap((owner) => owner.entries.map((entry) => configOf(owner, entry, output)))
    const compilerState = CompilerState.create(configs[0], {
      additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
    })
    return new Map(configs.map((config) => extract(config, compilerState)))
  } finally {
    rmSync(output, { recursive: true, force: true })
  }
}

function extract(config, compilerState) {
  const problems = []
  const messageCallback = (message) => {
    if (message.logLevel === 'error') problems.push(message.formatMessageWithLocation(root))
    message.handled = true
  }
  Extractor.invoke(config, { compilerState, localBuild: true, messageCallback })
  if (problems.length > 0) throw new Error(problems.join('\n'))
  const [{ fileName }] = config.reportConfigs
  const report = readFileSync(join(config.reportFolder, fileName), 'utf8')
  return [fileName, report.replace(/\/\/ \(No @packageDocumentation.*\n\n/, () => augmentations(config, compilerState))]
}

/** What a package adds to its host's types, such as a route's `config.transaction`. API Extractor leaves that out. */
function augmentations({ projectFolder }, { program }) {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(join(projectFolder, 'dist/')))
    .flatMap(({ text }) => text.match(/^declare (module|global) .*?^}/gms) ?? [])
    .map((declaration) => `${declaration.replaceAll(/^ *\/\*\*.*?\*\/\n/gms, '')}\n\n`)
    .join('')
}

function configOf({ folder }, { gitSpecifier, files }, output) {
  const projectFolder = join(root, 'packages', folder)
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: join(root, files.types),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { extends: join(root, 'tsconfig.base.json'), include: [], files: [files.types] } },
      apiReport: {
        enabled: true,
        reportFileName: gitSpecifier.replaceAll('/', '-'),
        reportFolder: output,
        reportTempFolder: join(output, 'temp'),
        // A type that a signature names is part of the surface, exported or not.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  })
}

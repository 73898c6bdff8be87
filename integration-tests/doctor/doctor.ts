import { main } from '../../packages/doctor/src/main.js'

export interface Finding {
  check: string
  severity: 'ok' | 'warn' | 'fail'
  message: string
  fix?: string
}

/** Runs the command in this process, which is quicker than starting one. */
export async function doctor(args: string[], { env = {}, isTTY = false } = {}) {
  let stdout = ''
  let stderr = ''
  const code = await main(args, {
    env,
    stdout: { isTTY, write: (text) => (stdout += text) },
    stderr: { write: (text) => (stderr += text) },
  })
  return { code, stdout, stderr }
}

/** The findings by check. */
export async function look(url: string, ...args: string[]): Promise<Record<string, Finding>> {
  const { stdout, stderr } = await doctor([url, '--json', ...args])
  if (stderr) throw new Error(stderr)
  return Object.fromEntries(JSON.parse(stdout).findings.map((finding: Finding) => [finding.check, finding]))
}

/** Runs a fix as its reader would: line by line. */
export async function applyFix(finding: Finding, server: { query(sql: string): unknown }): Promise<void> {
  for (const line of finding.fix!.split('\n')) if (!line.startsWith('--')) await server.query(line)
}

import type { Report } from '../finding.js'
import { printable } from './printable.js'

/** The report on one line. Its strings stay safe to print once they are parsed. */
export function renderJson(report: Report): string {
  const join = (lines: string[]): string => lines.map((line) => printable(line)).join('\n')
  const findings = report.findings.map(({ check, severity, message, details = [], fix }) => ({
    check,
    severity,
    message: join([message, ...details]),
    fix: fix && join(fix),
  }))
  return `${JSON.stringify({ findings })}\n`
}

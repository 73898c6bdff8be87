import type { Finding, Report, Severity } from '../finding.js'
import { printable } from './printable.js'

const COLOURS = { ok: 32, warn: 33, fail: 31, fix: 36 }

type Paint = (kind: keyof typeof COLOURS, text: string) => string

/** The report for a reader. The worst findings come last, where a terminal leaves them in sight. */
export function renderText({ subject, findings }: Report, { colour }: { colour: boolean }): string {
  const paint: Paint = (kind, text) => (colour ? `\x1b[${COLOURS[kind]}m${text}\x1b[39m` : text)
  const all = (severity: Severity): Finding[] => findings.filter((finding) => finding.severity === severity)
  const paragraphs = [
    [printable(subject)],
    all('ok').flatMap((finding) => linesOf(finding, paint)),
    ...[...all('warn'), ...all('fail')].map((finding) => linesOf(finding, paint)),
    [`${all('ok').length} ok, ${all('warn').length} warn, ${all('fail').length} fail`],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n')
}

function linesOf({ check, severity, message, details = [], fix = [] }: Finding, paint: Paint): string[] {
  return [
    `${paint(severity, severity.padEnd(4))}  ${check}: ${printable(message)}`,
    ...details.map((line) => `      ${printable(line)}`),
    ...fix.map((line, index) => `      ${index === 0 ? 'Fix:' : '    '} ${paint('fix', printable(line))}`),
  ]
}

/** Backticks quote under every `sql_mode`. */
export function quote(identifier: string): string {
  return `\`${identifier.replaceAll('`', '``')}\``
}

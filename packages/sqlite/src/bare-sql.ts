/** Enough of `sql` to tell what kind of statement it is: lower case, with single spaces for comments and semicolons. */
export function bareSql(sql: string): string {
  return sql
    .replace(/(?:[\s;]|--[^\n]*|\/\*[^]*?(?:\*\/|$))+/g, ' ')
    .trim()
    .toLowerCase()
}

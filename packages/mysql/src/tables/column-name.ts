/** MySQL ignores case in a column's name, but not accents. It lowers a dotted capital I to a plain i. */
export function foldColumn(name: string): string {
  return (name.includes('İ') ? name.replaceAll('İ', 'i') : name).toLowerCase()
}

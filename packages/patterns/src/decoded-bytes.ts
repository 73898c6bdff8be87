/** About what V8 spends on an array or an object, on a property's name, and on each further item. */
const CONTAINER_BYTES = 64
const NAME_BYTES = 32
const ITEM_BYTES = 16

/** About how much of the heap a stored value takes once it is decoded. For many small arrays that is 15 times its text. */
export function decodedBytes(text: string): number {
  let bytes = Buffer.byteLength(text)
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') at = endOfString(text, at)
    else if (character === '[' || character === '{') bytes += CONTAINER_BYTES
    else if (character === ':') bytes += NAME_BYTES
    else if (character === ',') bytes += ITEM_BYTES
  }
  return bytes
}

/** Where the string that opens at `start` closes: at the next quote that has an even number of backslashes before it. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text[end - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return end
  }
  return text.length
}

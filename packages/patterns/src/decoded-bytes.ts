/** About what V8 spends on an array or an object, on a property's name, and on each further item. */
const CONTAINER_BYTES = 64
const NAME_BYTES = 32
const ITEM_BYTES = 16

/** About how much of the heap a stored value takes once it is decoded. For many small arrays that is 15 times its text. */
export function decodedBytes(text: string): number {
  let bytes = Buffer.byteLength(text)
  let isInString = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') isInString = !isInString
    else if (character === '\\') at++
    else if (isInString) continue
    else if (character === '[' || character === '{') bytes += CONTAINER_BYTES
    else if (character === ':') bytes += NAME_BYTES
    else if (character === ',') bytes += ITEM_BYTES
  }
  return bytes
}

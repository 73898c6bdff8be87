import { expect, test } from 'vitest'
import { decodedBytes } from '../src/decoded-bytes.js'

test.for(['', '[{:,', '"[', '\\', '\\"[', '\\\\', '[\\\\\\"'])(
  'signs count outside the string %j, and not in it',
  (text) => {
    const stored = JSON.stringify([text, [], text])
    expect(decodedBytes(stored) - stored.length).toBe(decodedBytes('[0,[],0]') - '[0,[],0]'.length)
  },
)

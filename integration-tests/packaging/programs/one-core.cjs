// Prints, for each entry that is given as an argument, its exports and whether `import` and `require` agree on it.
const { createRequire } = require('node:module')

async function describe(specifier) {
  const required = require(specifier)
  const imported = await import(specifier)
  const names = Object.keys(imported)
  return {
    specifier,
    names,
    isSame: names.length > 0 && names.every((name) => required[name] === imported[name]),
    sharesCore: createRequire(require.resolve(specifier))('txscope') === require('txscope'),
  }
}

async function main() {
  const entries = []
  for (const specifier of process.argv.slice(2)) entries.push(await describe(specifier))
  console.log(JSON.stringify(entries))
}

main()

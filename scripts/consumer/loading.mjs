// `import` and `require` give the very same exports, for every module, and nothing internal.
import assert from 'node:assert/strict'
import console from 'node:console'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

for (const specifier of require('./modules.json')) {
  const [required, imported] = [require(specifier), await import(specifier)]
  assert.notDeepEqual(Object.keys(required), [], specifier)
  for (const name of Object.keys(required)) assert.equal(imported[name], required[name], `${specifier}: ${name}`)
}
for (const specifier of require('./closed.json'))
  assert.throws(() => require(specifier), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' }, specifier)
console.log('ok')

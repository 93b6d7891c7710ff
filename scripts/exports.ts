// Writes `exports` and `typesVersions` of package.json from the modules in src/. With --check, fails if they differ.
import * as path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { fail, publicModules, read, root, write } from './project'

const types = (name: string): string => `./dist/cjs/${name}.d.ts`
const entry = (name: string): object => ({
  types: types(name),
  module: `./dist/esm/${name}.js`,
  default: `./dist/cjs/${name}.js`
})

const manifest: object = JSON.parse(read('package.json'))
const updated = {
  ...manifest,
  exports: {
    '.': entry('index'),
    ...Object.fromEntries(publicModules().map((name) => [`./${name}`, entry(name)])),
    './package.json': './package.json'
  },
  typesVersions: { '*': Object.fromEntries(publicModules().map((name) => [name, [types(name)]])) }
}

if (!process.argv.includes('--check')) write(path.join(root, 'package.json'), updated)
else if (!isDeepStrictEqual(manifest, updated)) fail('package.json does not match src/: run `npm run exports`.')

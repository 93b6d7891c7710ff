// Bundles the playground's two workers. Left to VitePress, Rollup would go through the whole compiler, twice.
import * as path from 'node:path'
import { buildSync } from 'esbuild'
import { root, write } from '../project'
import { declarations } from './declarations'
import { ASSERT, importable } from './importable'

/** A module of types alone, such as `fp-ts/HKT`, may have no file to run. */
const exportsOf = (module: string): string => {
  try {
    require.resolve(module)
    return `require('${module}')`
  } catch {
    return '({})'
  }
}

/** A function for each module, so that a run sets up only those that its code imports. */
const modules = [
  "import { assert } from '../runner/assert.mjs'",
  'export default {',
  ...importable.map((name) => `  '${name}': () => ${exportsOf(name)},`),
  `  '${ASSERT}': () => ({ ...assert, default: assert })`,
  '}\n'
].join('\n')

/** Writes them, and what they are made from, to `built` in this copy of the playground. */
export const buildWorkers = (playground: string): void => {
  const built = path.join(playground, 'built')
  write(path.join(built, 'modules.mjs'), modules)
  write(path.join(built, 'declarations.json'), declarations())
  for (const name of ['runner', 'checker'])
    buildSync({
      absWorkingDir: root,
      entryPoints: [path.join(playground, name, 'worker.mjs')],
      outfile: path.join(built, `${name}.js`),
      alias: { 'fp-ts-any-of': './dist/esm' },
      // Also for `require`, which would otherwise bring a second copy of each package.
      mainFields: ['browser', 'module', 'main'],
      bundle: true,
      format: 'esm',
      minify: true,
      // The name of a class or a function shows in what the reader's code prints.
      keepNames: name === 'runner',
      logLevel: 'warning'
    })
}

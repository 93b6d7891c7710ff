// Generates docs/modules/ with docs-ts, which also compiles and runs every @example. With --check, fails if it is stale.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { convertCompilerOptionsFromJson } from 'typescript'
import { fail, filesUnder, read, root, run, scratch, write } from './project'

// docs-ts runs on a copy: it insists on a homepage, writes Jekyll files, and leaves its examples behind on failure.
const work = scratch('reference')
const compilerOptions = {
  strict: true,
  target: 'ES2022',
  module: 'CommonJS',
  lib: ['ES2022', 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'],
  types: ['node'],
  skipLibCheck: true,
  noErrorTruncation: true
}
fs.cpSync(path.join(root, 'src'), path.join(work, 'src'), { recursive: true })
write(path.join(work, 'package.json'), { name: 'fp-ts-any-of', homepage: '' })
write(path.join(work, 'docs-ts.json'), {
  // docs-ts drops `export * as`, which is all that the index holds.
  exclude: ['src/**/internal/**/*.ts', 'src/index.ts'],
  enforceDescriptions: true,
  parseCompilerOptions: convertCompilerOptionsFromJson(compilerOptions, work).options,
  examplesCompilerOptions: compilerOptions
})
run('docs-ts', [], work)

const generated = path.join(work, 'docs/modules')
const committed = path.join(root, 'docs/modules')
fs.rmSync(path.join(generated, 'index.md'))

if (process.argv.includes('--check')) {
  const content = (folder: string, file: string): string | undefined =>
    fs.existsSync(path.join(folder, file)) ? read(folder, file) : undefined
  const stale = [...new Set([generated, committed].flatMap(filesUnder))].filter(
    (file) => content(generated, file) !== content(committed, file)
  )
  if (stale.length > 0) fail(`docs/modules is stale (${stale.join(', ')}): run \`npm run docs\`.`)
} else {
  fs.rmSync(committed, { recursive: true, force: true })
  fs.cpSync(generated, committed, { recursive: true })
}

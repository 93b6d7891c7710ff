// Generates docs/modules/ with docs-ts, which also compiles and runs every @example. With --check, fails if it is stale.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { format } from 'prettier'
import { convertCompilerOptionsFromJson } from 'typescript'
import { fail, filesUnder, read, root, run, scratch, write } from './project'
import { withoutNotes } from './reference/notes'
import { ordered } from './reference/order'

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

// docs-ts writes for Jekyll: front matter, a list of contents in raw HTML, and a first-level heading for each category.
const tidied = (module: string, markdown: string): string => {
  const [overview, ...sections] = withoutNotes(markdown)
    .replace(/^---\n[^]*?\n---\n\n## .* overview\n/, '')
    .replace(/^---\n\n<h2 [^]*?\n---\n/m, '')
    .replace(/^Added in v0\.1\.0\n/gm, '')
    .split(/^(?=# )/m)
  const body = ordered(path.basename(module), sections).replace(/^(#+ )/gm, '#$1')
  return format(`# ${module}\n\nImport it from \`fp-ts-any-of/${module}\`.\n${overview}${body}`, {
    ...JSON.parse(read('package.json')).prettier,
    overrides: undefined,
    parser: 'markdown',
    printWidth: 80
  })
}

for (const file of filesUnder(generated))
  write(path.join(generated, file), tidied(file.replace('.ts.md', ''), read(generated, file)))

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
